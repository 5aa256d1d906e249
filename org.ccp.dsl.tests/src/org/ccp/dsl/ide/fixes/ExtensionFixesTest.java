package org.ccp.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

/** The fixes that lead to constraints, definitions, founded causation and arithmetic. */
class ExtensionFixesTest {
    private static final String SUPPLY =
            """
        Domain(line, {l1, l2, l3}).
        Fluent(closed(x, y), line(x) & line(y)).
        Fluent(fed(x), line(x)).
        Causes(true, fed(l1)).
        Causes(fed(from) & closed(from, to), fed(to)).
        Action(close(x, y), line(x) & line(y)).
        Precond(close(x, y), true).
        Effect(close(x, y), closed(x, y)).
        Problem(p, {fed(l1), closed(l2, l3)}, fed(l3)).
        """;

    /** The text after each fix of the first diagnostic with the code, by the fix's title. */
    private static Map<String, String> fixed(String text, Code code) {
        Analysis analysis = Domains.analyze(text);
        Diagnostic diagnostic = analysis.diagnostics().stream()
                .filter(found -> found.code() == code)
                .findFirst()
                .orElseThrow();
        Map<String, String> results = new LinkedHashMap<>();
        QuickFixes.of(analysis, diagnostic, Cancellation.NEVER)
                .forEach(fix -> results.put(fix.title(), TextEdit.apply(text, fix.edits())));
        return results;
    }

    @Test
    void aCycleBecomesFoundedOrADefinition() {
        Map<String, String> fixes = fixed(SUPPLY, Code.INDETERMINATE_EFFECT);

        assertThat(fixes.values()).first().isEqualTo("Causation(founded).\n" + SUPPLY);
        assertThat(fixes.get("Turn the rules for 'fed' into a definition"))
                .contains(
                        "Complex(fed(x), line(x)).\nDefined(fed(x), x = l1 | exists(from, line) (fed(from) & closed(from, x))).\nAction",
                        "{closed(l2, l3)}");
    }

    @Test
    void theDefinitionGuardsWhatTheRulesLeftOut() {
        String text =
                """
        Domain(n, {1..3}). Fluent(link(x, y), n(x) & n(y) & x != y). Fluent(fed(x), n(x)).
        Causes(true, fed(1)). Causes(fed(y) & link(y, x), fed(x)). Causes(fed(x + 1) & link(1, 3), fed(x)).
        Action(go). Precond(go, true). Effect(go, link(2, 3)).
        """;

        assertThat(fixed(text, Code.INDETERMINATE_EFFECT).get("Turn the rules for 'fed' into a definition"))
                .contains("exists(y, n) (y != x & fed(y) & link(y, x))", "n(x + 1) & fed(x + 1) & link(1, 3)");
    }

    @Test
    void aFluentThatAnActionChangesStaysPrimitive() {
        assertThat(fixed(SUPPLY + "Effect(close(l2, l2), fed(l2)).", Code.INDETERMINATE_EFFECT)
                        .keySet())
                .contains("Add Causation(founded)")
                .noneMatch(title -> title.contains("definition"));
    }

    @Test
    void anAxiomAboutFluentsBecomesAConstraint() {
        assertThat(fixed("fluent(p). fluent(q). axiom(p | q).", Code.FLUENT_IN_AXIOM))
                .containsExactly(Map.entry("Change to constraint", "fluent(p). fluent(q). constraint(p | q)."));
    }

    @Test
    void aComputedArgumentGetsAGuard() {
        String text = "Domain(n, {1..3}). Fluent(at(x), n(x)). Complex(c(x), n(x)). Defined(c(x), %s).";

        assertThat(fixed(text.formatted("-at(x + 1)"), Code.INCOHERENT_ATOM).values())
                .first()
                .isEqualTo(text.formatted("-(at(x + 1) & n(x + 1))"));
        assertThat(fixed(text.formatted("forall(y, n) at(x * y)"), Code.INCOHERENT_ATOM)
                        .values())
                .first()
                .isEqualTo(text.formatted("forall(y, n) (n(x * y) -> at(x * y))"));
    }
}
