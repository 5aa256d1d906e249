package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccp.dsl.ide.suggest.HandWritten;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuggestCommandTest {
    @TempDir
    Path folder;

    @Test
    void eachRuleIsListedAtAnEffectThatItSaves() {
        Run run = Run.piping(HandWritten.DELIVERY + HandWritten.ERRAND, "suggest", "-");

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains(
                        "<stdin>:12:32: info: this effect follows from Functional(at(x, l), l) [derivable-effects]",
                        "this effect and 1 more follow from Defined(empty(t), ",
                        "only together with Functional(in(p, t), p)");
    }

    @Test
    void aForgottenEffectNamesItsActionAndFluentInTheIncludedFile() throws IOException {
        Files.writeString(folder.resolve("d.ccp"), HandWritten.FORGETFUL);
        Files.writeString(folder.resolve("p.ccp"), "Include(\"d.ccp\").\n" + HandWritten.ERRAND);
        Run run = Run.in(folder, "", "suggest", "p.ccp", "--format", "json");

        assertThat(run.json().getAsJsonArray("diagnostics"))
                .map(JsonElement::getAsJsonObject)
                .filteredOn(found -> found.has("action"))
                .map(found -> Stream.of("code", "file", "line", "action", "fluent")
                        .map(key -> found.get(key).getAsString())
                        .toList())
                .containsExactly(List.of("forgotten-effect", "d.ccp", "18", "unload", "in"));
        assertThat(Run.in(folder, "", "check", "p.ccp", "--strict")).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void aDomainWithErrorsGetsThoseInstead() {
        Run run = Run.piping(Run.ERROR, "suggest", "-");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("[undeclared]");
    }

    @Test
    void theImportExtractsRulesUnlessItIsLiteralAndWarnsOfForgottenEffects() throws IOException {
        Path examples = Run.ROOT.resolve("examples/pddl");
        String domain = Files.readString(examples.resolve("domain.pddl"));
        String problem = examples.resolve("morning.pddl").toString();

        assertThat(Run.in(folder, domain, "import", "-", problem, "-o", "rules").err())
                .isEqualTo("rules/courier.ccp: 6 effects became 3, and 4 rules\n");
        assertThat(Run.in(folder, domain, "import", "-", problem, "-o", "plain", "--literal")
                        .err())
                .isEmpty();
        assertThat(Files.readString(folder.resolve("plain/courier.ccp"))).doesNotContain("Functional");
        assertThat(Run.in(folder, "", "plan", "rules/morning.ccp"))
                .isEqualTo(Run.in(folder, "", "plan", "plain/morning.ccp"));
        assertThat(Run.in(folder, domain.replace("(not (loaded ?p))", ""), "import", "-", problem, "-o", "slip")
                        .err())
                .contains("did you mean to delete loaded(p)? [forgotten-effect]");
    }

    @Test
    void aLaterProblemThatBreaksAFoundDefinitionIsRefusedByName() throws IOException {
        Files.writeString(
                folder.resolve("lamps.ccp"),
                "Domain(lamp, {a}). Fluent(lit(x), lamp(x)). Complex(dark(x), lamp(x)). Defined(dark(x), -lit(x)).");
        Function<String, Run> importing = init -> Run.in(
                folder,
                "(define (problem p) (:domain lamps) (:objects b c - lamp) (:init " + init + ") (:goal (lit b)))",
                "import",
                "lamps.ccp",
                "-",
                "-o",
                "new/out",
                "--force");

        assertThat(importing.apply("(lit b) (dark b) (dark c)").err())
                .contains(
                        "error: the initial state has dark(b), so it breaks Defined(dark(x), -lit(x)) [illegal-initial-state]");
        assertThat(importing.apply("(dark b)").err()).contains("error: the initial state lacks dark(c)");
        assertThat(importing.apply("(lit b)").err()).contains("warning: the initial state lists no atom of 'dark'");
        assertThat(importing.apply("(lit b) (dark c)").status()).isZero();
    }
}
