package org.ccp.dsl.ide.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class OperatorListingTest {
    private static final Analysis MONKEY = analyze(Domains.read("valid/monkey"));

    private static Analysis analyze(String text) {
        return Domains.analyze(text);
    }

    private static Listing list(Analysis analysis, String filter, boolean axioms) {
        return OperatorListing.of(analysis, filter, axioms, Cancellation.NEVER);
    }

    private static Row row(Listing listing, String... keys) {
        Row row = listing.root().row();
        for (String key : keys) {
            row = row.children(Cancellation.NEVER).stream()
                    .filter(child -> child.key().equals(key))
                    .findFirst()
                    .orElseThrow();
        }
        return row;
    }

    private static List<String> below(Listing listing, String... keys) {
        return row(listing, keys).children(Cancellation.NEVER).stream()
                .map(Row::text)
                .toList();
    }

    private static String source(Listing listing, String... keys) {
        Span span = row(listing, keys).findSource(Cancellation.NEVER).orElseThrow();
        return listing.analysis().text().substring(span.offset(), span.end());
    }

    @Test
    void listsTheMonkeysOperators() {
        var listing = list(MONKEY, "", false);
        assertThat(listing.summary()).isEqualTo("7 actions, 27 instances.");
        assertThat(row(listing, "goto").note()).isEqualTo("6 instances");
        assertThat(row(listing, "goto", "goto(1, 2)").note())
                .isEqualTo("+at(monkey, 1), \u2212at(monkey, 2), 6 conditional");
        assertThat(below(listing, "goto", "goto(1, 2)", "Preconditions")).containsExactly("at(monkey, 2)", "onFloor");
        assertThat(below(listing, "goto", "goto(1, 2)", "Conditional effects")).hasSize(6);
    }

    @Test
    void anEffectKnowsHowItComesAbout() {
        var listing = list(analyze(Domains.read("valid/blocks-hand")), "", false);
        String[] direct = {"stack", "stack(1, 2)", "Add list", "on(1, 2)"};
        String[] ruled = {"stack", "stack(1, 2)", "Delete list", "holding(1)"};
        String[] defined = {"stack", "stack(1, 2)", "Add list", "handempty"};
        assertThat(Stream.of(direct, ruled, defined)
                        .map(keys -> row(listing, keys).note()))
                .containsExactly("direct", "by a rule", "by definition");
        assertThat(source(listing, direct)).startsWith("Effect(stack(x, y)");
        assertThat(source(listing, ruled)).startsWith("Causes(on(x, y), -holding(x))");
        assertThat(source(listing, defined)).startsWith("Defined(handempty");
        assertThat(source(listing, "stack", "stack(1, 2)", "Preconditions", "clear(2)"))
                .startsWith("Precond(stack");
    }

    @Test
    void aDerivedEffectLeadsToTheRuleThatFires() {
        var listing = list(
                analyze(
                        """
                Fluent(p). Fluent(q). Fluent(r). Causes(p & r, q). Causes(p & -r, q).
                Action(a). Precond(a, -r & -q). Effect(a, true, p)."""),
                "",
                false);
        assertThat(source(listing, "a", "a", "Add list", "q")).startsWith("Causes(p & -r, q)");
        assertThat(below(listing, "a", "a", "Add list", "q")).hasSize(3).endsWith("a rule makes q true, given p & -r");
        assertThat(row(listing, "a", "a", "Add list", "q").startsOpen()).isFalse();
    }

    @Test
    void anImplicitPreconditionHasAWitness() {
        var listing = list(analyze(Domains.read("valid/blocked-effect")), "", false);
        assertThat(below(listing, "set", "set", "Implicit precondition", "Why"))
                .contains("a rule makes p false, given q");
    }

    @Test
    void aFilterWordMatchesTheInstanceOrALine() {
        assertThat(below(list(MONKEY, "GOTO( 1,2 )", false), "goto")).containsExactly("goto(1, 2)");
        var listing = list(MONKEY, "goto(1, 2) knife", false);
        assertThat(listing.summary()).isEqualTo("The filter leaves 1 of 27 instances.");
        assertThat(below(listing, "goto", "goto(1, 2)")).containsExactly("Conditional effects");
        assertThat(below(listing, "goto", "goto(1, 2)", "Conditional effects"))
                .hasSize(2)
                .allMatch(line -> line.startsWith("at(knife"));
        assertThat(list(MONKEY, "kiwi", false).summary()).isEqualTo("Nothing matches the filter.");
    }

    @Test
    void aFilterPicksAxiomsByTheirAtoms() {
        var listing = list(MONKEY, "climb haswater", true);
        assertThat(below(listing)).containsExactly("climb(X)");
        assertThat(below(listing, "climb", "climb(1)", "Unchanged atoms"))
                .containsExactly("succ(haswater) <-> init(haswater)");
    }

    @Test
    void everyAtomHasAnAxiom() {
        var listing = list(MONKEY, "", true);
        assertThat(below(listing, "goto", "goto(1, 2)", "Affected atoms")).hasSize(8);
        assertThat(below(listing, "goto", "goto(1, 2)", "Unchanged atoms")).hasSize(18);
        assertThat(below(list(analyze(Domains.read("valid/self-cause")), "", true), "wait", "wait", "Affected atoms"))
                .containsExactly("succ(p) -> true", "init(p) -> succ(p)");
    }

    @Test
    void saysWhyThereAreNoOperators() {
        assertThat(list(analyze(""), "", false).summary()).isEqualTo("The domain has no actions yet.");
        assertThat(list(analyze(Domains.read("faulty/no-legal-state")), "", false)
                        .summary())
                .startsWith("No state is legal");
        var never = list(analyze("Fluent(p). Action(a). Precond(a, p & -p)."), "", false);
        assertThat(below(never, "a")).containsExactly("Never executable as no legal state satisfies its precondition");
    }

    @Test
    void filteringCanBeCancelled() {
        assertThatThrownBy(() -> OperatorListing.of(MONKEY, "box", false, () -> true))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theCaretNamesTheNearestActionOnItsLine() {
        String text = "Fluent(p).\nAction(a). Action(b).\nPrecond(a, true). Precond(b, true).\nEffect(b,\n true, p).";
        var analysis = analyze(text);
        assertThat(Stream.of("Fluent", "Action(a", "b).", "true). P", "Precond(b", " true, p")
                        .map(place ->
                                CaretActions.at(analysis, text.indexOf(place)).orElse("none")))
                .containsExactly("none", "a", "b", "a", "b", "b");
    }

    @Test
    void anOperatorThatIsOnlyTestedShowsItsWarning() {
        Analysis analysis = analyze(Domains.read("reported/export-only-tested"));
        Row general =
                GeneralRow.of(analysis, analysis.description().orElseThrow().action("fill"), Cancellation.NEVER);
        assertThat(general.note()).startsWith("not proved, only tested");
        Row warning = general.children(Cancellation.NEVER)
                .get(0)
                .children(Cancellation.NEVER)
                .get(0);
        assertThat(warning.kind()).isEqualTo(RowKind.WARNING);
        assertThat(warning.text()).endsWith("[unproved-operator]");
    }
}
