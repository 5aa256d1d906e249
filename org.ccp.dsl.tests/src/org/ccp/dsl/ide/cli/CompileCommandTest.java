package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompileCommandTest {
    private static final String CONTRADICTORY = "org.ccp.dsl.tests/domains/faulty/blocks-hand-as-printed.ccp";

    @Test
    void readsStandardInputAndWritesUtf8() {
        String operator =
                """
                öffne:
                  Preconditions: -tür
                  Add list: tür
                  Delete list:
                  Conditional effects:
                  Indeterminate effects:
                """;
        assertThat(Run.piping(Run.CLEAN, "compile", "-")).isEqualTo(new Run(0, operator, ""));
    }

    @Test
    void selectsAnActionByName() {
        assertThat(headings(Run.of("compile", Run.MONKEY, "--action", "climb")))
                .containsExactly("climb(1):", "climb(2):", "climb(3):");
    }

    @ParameterizedTest
    @ValueSource(strings = {"goto(1,2)", "goto(1, 2)", " goto ( 1 ,\t2 ) "})
    void selectsAnInstanceWithAnySpacing(String instance) {
        assertThat(headings(Run.of("compile", Run.MONKEY, "--action", instance)))
                .containsExactly("goto(1, 2):");
    }

    @ParameterizedTest
    @ValueSource(strings = {"öffne", "öffne()", "o\u0308ffne"})
    void selectsAnActionWithoutParameters(String action) {
        assertThat(headings(Run.piping(Run.CLEAN, "compile", "-", "--action", action)))
                .containsExactly("öffne:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fly | there is no action fly; the domain has goto, climb, pushbox,",
                "goto(1) | goto(1) is not an instance of goto(X, Y): it takes 2 arguments, not 1",
                "goto(1,box) | box is not in the type loc, which has 1, 2, 3",
                "goto(1,1) | the declaration requires X != Y",
                "goto(1,,2) | is neither a name",
                "goto(1,2 | is neither a name"
            })
    void explainsABadAction(String action, String message) {
        Run run = Run.of("compile", Run.MONKEY, "--action", action);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void anInstanceWithoutATransitionFails() {
        String domain = "Domain(n, {1, 2}) Fluent(p) Action(a(x), n(x)) Precond(a(x), x = 1) Effect(a(x), true, p)";
        Run run = Run.piping(domain, "compile", "-", "--action", "a(2)");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("a(2) has no operator");
    }

    @Test
    void aContradictoryActionDoesNotHoldBackTheOthers() {
        Run run = Run.of("compile", CONTRADICTORY);
        assertThat(run.status()).isEqualTo(1);
        assertThat(headings(run)).hasSize(15).contains("pickup(1):").doesNotContain("putdown(1):");
        assertThat(run.err()).contains("[contradictory-effects]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"strips", "pddl"})
    void aFaultyProblemDoesNotHoldBackTheOperators(String format) {
        String domain = Run.CLEAN + " Fluent(q). Causes(tür, q). ";
        String operators =
                Run.piping(domain, "compile", "-", "--format", format).out();
        Run run = Run.piping(domain + "Problem(p, {tür}, q). Problem(r, {}, nil).", "compile", "-", "--format", format);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isNotEmpty().isEqualTo(operators);
        assertThat(run.err()).contains("[illegal-initial-state]", "[undeclared]");
    }

    @Test
    void warningsDoNotFail() {
        Run run = Run.piping(Run.WARNING, "compile", "-");
        assertThat(run.status()).isZero();
        assertThat(headings(run)).containsExactly("wait:");
        assertThat(run.err()).startsWith("<stdin>:1:").contains(": warning: ", "[indeterminate-effect]");
    }

    @Test
    void jsonHoldsTheErrors() {
        Run run = Run.piping(Run.ERROR, "compile", "-", "--format", "json", "--action", "any");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
        assertThat(run.json().getAsJsonArray("operators")).isEmpty();
        assertThat(run.json().get("diagnostics").toString())
                .contains("\"code\":\"undeclared\",\"severity\":\"error\",\"line\":2,\"column\":12");
    }

    @Test
    void namesWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("empty.ccp"), "");
        Files.writeString(folder.resolve("d.pddl"), "(define (domain d))");
        assertThat(Run.in(folder, "", "compile", "gone.ccp"))
                .isEqualTo(Run.refusal("cannot read gone.ccp: no such file or folder"));
        assertThat(Run.in(folder, "", "compile", "."))
                .isEqualTo(Run.refusal("cannot read .: it is a folder, not a file"));
        assertThat(Run.in(folder, "", "compile", "empty.ccp"))
                .isEqualTo(Run.refusal("cannot read empty.ccp: it is empty"));
        assertThat(Run.in(folder, "", "compile", "d.pddl").err()).contains("it is PDDL");
    }

    private static String[] headings(Run run) {
        return run.out()
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith(" "))
                .toArray(String[]::new);
    }
}
