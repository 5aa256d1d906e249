package org.ccp.dsl.ide.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.discover.Omission;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.FileEdits;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.fixes.Fix;
import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    @TempDir
    Path folder;

    private static Suggestions suggestions(Analysis analysis) {
        return new Suggestions(DomainAtHand.of(analysis, Cancellation.NEVER), Cancellation.NEVER);
    }

    private static Optional<RuleExtraction> extraction(String text) {
        return suggestions(Domains.analyze(text)).extraction();
    }

    private static String rewritten(String text) {
        return extraction(text).orElseThrow().files().get(0).result();
    }

    private static List<Diagnostic> forgotten(Analysis analysis) {
        return suggestions(analysis).forgotten(analysis);
    }

    @Test
    void rulesAndADefinitionTakeThePlaceOfEffects() {
        String text = HandWritten.DELIVERY + HandWritten.ERRAND;
        RuleExtraction extraction = extraction(text).orElseThrow();
        String result = extraction.files().get(0).result();

        assertThat(extraction.report()).isEqualTo("8 effects became 3, and 6 rules");
        assertThat(result)
                .contains(
                        """
            Complex(empty(t), van(t)).
            Defined(empty(t), -exists(p, parcel) in(p, t)).

            Functional(at(x, l), l).
            Functional(in(p, t), t).
            Functional(in(p, t), p).
            Causes(at(x, l), -in(x, t)).
            Causes(in(p, t), -at(p, l)).

            Action(drive(t, a, b), van(t) & town(a) & town(b)).
            Precond(drive(t, a, b), at(t, a)).
            Effect(drive(t, a, b), at(t, b)).

            """,
                        "Effect(load(p, t, l), in(p, t)).",
                        "{at(p1, depot), at(p2, shop), at(t1, depot)}");
        assertThat(Domains.analyze(result).diagnostics()).isEmpty();
        assertThat(SameTransitions.check(text, result)).isPositive();
        assertThat(SameTransitions.check(text.replace("{t1}", "{t1, t2}"), result.replace("{t1}", "{t1, t2}")))
                .isPositive();
        assertThat(extraction(result)).isEmpty();
    }

    @Test
    void aCarriedThingIsWhereItsCarrierIs() {
        String result = rewritten(HandWritten.BRIEFCASE);

        assertThat(result)
                .contains("Causes(in(o) & case-at(l), at(o, l)).", "Effect(move(a, b), case-at(b)).\nAction(put");
        assertThat(SameTransitions.check(HandWritten.BRIEFCASE, result)).isPositive();
    }

    @Test
    void noRuleIsFoundThatAProblemBreaks() {
        String text = HandWritten.DELIVERY + HandWritten.ERRAND.replace("empty(t1)", "at(t1, shop)");
        String result = rewritten(text);

        assertThat(result).doesNotContain("Defined", "Functional(at(");
        assertThat(Domains.analyze(result).diagnostics()).isEmpty();
    }

    @Test
    void withoutAProblemTheRulesAreAssumedAndALaterOneThatBreaksThemIsTold() {
        RuleExtraction extraction = extraction(HandWritten.DELIVERY).orElseThrow();
        String later = extraction.files().get(0).result() + "Problem(odd, {at(t1, depot), at(t1, shop)}, true).";

        assertThat(extraction.report()).endsWith("the rules are assumed of initial states");
        assertThat(Domains.analyze(later).diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo(Code.ILLEGAL_INITIAL_STATE);
            assertThat(later.substring(found.related().get(0).span().offset())).startsWith("Functional(at(x, l), l)");
        });
    }

    @Test
    void commentsStayAndObjectsAreNoVariables() {
        String text =
                HandWritten.DELIVERY.replace("shop}", "shop, l2}").replace("-at(p, l) &", "/* mine */ -at(p, l) &");
        String result = rewritten(text);

        assertThat(result).contains("/* mine */ -at(p, l) & -empty(t)");
        assertThat(SameTransitions.check(text, result)).isPositive();
    }

    @Test
    void problemFilesAreEvidenceAndAreRewrittenToo() throws IOException {
        Path domain = Files.writeString(folder.resolve("delivery.ccp"), HandWritten.DELIVERY);
        Files.writeString(folder.resolve("errand.ccp"), "Include(\"delivery.ccp\").\n" + HandWritten.ERRAND);
        Analysis analysis = Analyzer.standalone()
                .analyzeWithoutSolver(HandWritten.DELIVERY, TextOrigin.of(domain), Cancellation.NEVER);
        Supplier<Suggestions> around = () -> new Suggestions(
                DomainAtHand.around(analysis, Neighbourhood.NONE, Cancellation.NEVER), Cancellation.NEVER);

        RuleExtraction extraction = around.get().extraction().orElseThrow();
        assertThat(extraction.isAssumed()).isFalse();
        assertThat(extraction.files()).map(FileEdits::name).containsExactly("delivery.ccp", "errand.ccp");
        assertThat(extraction.files().get(1).result()).doesNotContain("empty");

        Files.writeString(folder.resolve("more.ccp"), "Include(\"delivery.ccp\"). Action(wait). Precond(wait, true).");
        assertThat(around.get().extraction()).isEmpty();
        assertThat(around.get().whyNoExtraction()).startsWith("more.ccp includes this domain and is no problem file");
    }

    @Test
    void samplesGrowIfTheRulesLeaveAnActionWithoutAnInstance() {
        String result = rewritten(
                """
            Domain(block, {block1, block2}).
            Fluent(on(x, y), block(x) & block(y)).
            Fluent(clear(x), block(x)).
            Action(move(x, a, b), block(x) & block(a) & block(b) & x != b).
            Precond(move(x, a, b), on(x, a) & clear(x) & clear(b)).
            Effect(move(x, a, b), on(x, b) & clear(a)).
            Effect(move(x, a, b), a != b, -on(x, a) & -clear(b)).
            """);

        assertThat(result).contains("{block1, block2, block3}", "Defined(clear(x)");
        assertThat(Domains.analyze(result).diagnostics()).isEmpty();
    }

    @Test
    void aForgottenDeleteIsShownByARunAndHasTwoFixes() {
        Analysis analysis = Domains.analyze(HandWritten.FORGETFUL + HandWritten.ERRAND);
        Diagnostic found = Iterables.getOnlyElement(forgotten(analysis));

        assertThat(found.message())
                .isEqualTo(
                        "after unload(p1, t1, depot), p1 is both in t1 and at depot; did you mean to delete in(p, t)?");
        assertThat(found.related().get(0).message())
                .isEqualTo("in the problem errand, this run shows it: load(p1, t1, depot), unload(p1, t1, depot)");
        List<Fix> fixes = QuickFixes.of(analysis, found, Cancellation.NEVER);
        assertThat(fixes)
                .map(Fix::title)
                .containsExactly("Add Effect(unload(p, t, l), -in(p, t))", "Add Causes(at(x, l), -in(x, t))");
        for (Fix fix : fixes) {
            assertThat(forgotten(Domains.analyze(TextEdit.apply(analysis.text(), fix.edits()))))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        Effect(drive(t, a, b), a != b, -at(t, a)). | Add Effect(drive(t, a, b), a != b, -at(t, a))
        & -at(p, l)                                | Add Effect(load(p, t, l), -at(p, l))
        & -empty(t)                                | Add Effect(load(p, t, l), -empty(t))
        """)
    void theFirstFixGivesTheDomainItsMeaningBack(String dropped, String title) {
        Analysis analysis = Domains.analyze(HandWritten.DELIVERY.replace(dropped, ""));
        Fix fix = QuickFixes.of(analysis, Iterables.getOnlyElement(forgotten(analysis)), Cancellation.NEVER)
                .get(0);

        assertThat(fix.title()).isEqualTo(title);
        assertThat(SameTransitions.check(HandWritten.DELIVERY, TextEdit.apply(analysis.text(), fix.edits())))
                .isPositive();
    }

    @Test
    void anActionIsComparedWithItsInverseAndWithItsLikes() {
        String kitchen =
                """
            Fluent(egg). Fluent(fried). Fluent(salted). Fluent(power). Fluent(on). Fluent(warm).
            Action(fry). Precond(fry, egg). Effect(fry, fried & -egg).
            Action(fry-salty). Precond(fry-salty, egg). Effect(fry-salty, fried & salted).
            Action(start). Precond(start, power). Effect(start, on).
            Action(stop). Precond(stop, on). Effect(stop, -on & power).
            Problem(odd, {egg, fried, salted, power, on}, warm).
            """;

        assertThat(forgotten(Domains.analyze(kitchen)))
                .map(Diagnostic::message)
                .containsExactly(
                        "after fry-salty, egg is still true, though the similar action fry uses it up; did you mean to delete egg?",
                        "after start, power is still true, though stop undoes this action and makes it true again; did you mean to delete power?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"monkey", "blocks-hand", "logistics", "briefcase", "ferry", "river", "gears", "power"})
    void theExamplesForgetNothingAndStaySound(String name) throws IOException {
        Analysis analysis = Domains.analyze(Files.readString(Path.of("../examples", name + ".ccp")));

        assertThat(forgotten(analysis)).isEmpty();
        suggestions(analysis).extraction().ifPresent(found -> assertThat(
                        Domains.analyze(found.files().get(0).result()).diagnostics())
                .hasSameSizeAs(analysis.diagnostics()));
    }

    @Test
    void randomDomainsKeepTheirTransitionsAtOtherSizes() {
        int extracted = 0;
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 12); seed++) {
            String text = RandomTokenDomain.of(seed);
            Optional<RuleExtraction> found = extraction(text);
            if (found.isPresent()) {
                String result = found.get().files().get(0).result();
                for (List<String> size : List.of(List.of("{a, b}", "{l, m}"), List.of("{a}", "{l, m, n}"))) {
                    UnaryOperator<String> resized =
                            domain -> domain.replaceFirst("Domain\\(t, [^)]*", "Domain(t, " + size.get(0))
                                    .replaceFirst("Domain\\(s, [^)]*", "Domain(s, " + size.get(1));
                    SameTransitions.check(resized.apply(text), resized.apply(result));
                }
                extracted++;
            }
        }
        assertThat(extracted).isGreaterThan(3);
    }

    /** A warning that two atoms are both true must be about a transition that the domain really has. */
    @Test
    void warningsAboutRandomDomainsNameARealOutcome() {
        int warned = 0;
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 60); seed++) {
            Analysis analysis = Domains.analyze(RandomTokenDomain.of(seed));
            for (Diagnostic found : forgotten(analysis)) {
                Omission omission = ((Detail.Forgotten) found.detail()).omission();
                BruteForce reference = new BruteForce(analysis.description().orElseThrow());
                Atom instance = Atom.ground(omission.action().symbol(), List.of("a", "b", "l", "m"));
                Expression claim = omission.at(
                        instance,
                        omission.clue() instanceof Omission.BothTrue both
                                ? Expressions.and(List.of(omission.atom(), both.added()))
                                : omission.atom());
                assertThat(reference.transitions(instance).values().stream().flatMap(List::stream))
                        .as(analysis.text() + found.message())
                        .isNotEmpty()
                        .allMatch(state -> reference.holds(claim, state));
                warned++;
            }
        }
        assertThat(warned).isGreaterThan(5);
    }
}
