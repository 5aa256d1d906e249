package org.ccp.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;

class RepairsTest {
    @Test
    void thePapersBlocksWorldGetsItsMissingRule() {
        String rule = "Causes(holding(x), -ontable(x)).\n";
        Offered.of(Domains.read("faulty/blocks-hand-as-printed"), Code.CONTRADICTORY_EFFECTS)
                .only("Add Causes(ontable(x), -holding(x))", rule, rule + "Causes(ontable(x), -holding(x)).\n");
    }

    @Test
    void aBlockedEffectGetsItsPreconditionOrTheConverseRule() {
        Offered.of(Domains.read("valid/blocked-effect"), Code.IMPLICIT_PRECONDITION)
                .are("Add Causes(p, -q)", "Add -q to the precondition of 'set'")
                .changes("Add -q to the precondition of 'set'", "Precond(set, true)", "Precond(set, -q)");
    }

    @Test
    void theFixThatKeepsTheActionPossibleInTheMostStatesComesFirst() {
        Offered.of(
                        """
                Domain(block, {1..3}). Fluent(on(x, y), block(x) & block(y)). Fluent(ontable(x), block(x)).
                Causes(on(x, y), -ontable(x)).
                Action(drop(x), block(x)). Precond(drop(x), true). Effect(drop(x), true, ontable(x)).
                """,
                        Code.IMPLICIT_PRECONDITION)
                .are(
                        "Add Causes(ontable(x), -on(x, y))",
                        "Add -exists(y, block) on(x, y) to the precondition of 'drop'");
    }

    @Test
    void anInequalityThatLosesOutcomesComesAfterTheCondition() {
        Offered.of(
                        """
                Domain(t, {1, 2}). Fluent(p(x), t(x)). Fluent(q). Action(a(x, y), t(x) & t(y)). Precond(a(x, y), true).
                Effect(a(x, y), true, p(x)). Effect(a(x, y), q, -p(y)).
                """,
                        Code.IMPLICIT_PRECONDITION)
                .are("Add -q | x != y to the precondition of 'a'", "Add x != y to the declaration of 'a'");
    }

    @Test
    void anActionWithoutAGeneralOperatorGetsItsConditionInstanceByInstance() {
        Offered.of(
                        "Fluent(p). Fluent(q). Fluent(r). Causes(r, r). Causes(q, -p). Action(a). Precond(a, true). Effect(a, true, p).",
                        Code.IMPLICIT_PRECONDITION)
                .changes("Add -q to the precondition of 'a'", "Precond(a, true)", "Precond(a, -q)");
    }

    @Test
    void coincidingParametersAreKeptApart() {
        Offered.of(Domains.read("faulty/same-place"), Code.CONTRADICTORY_EFFECTS)
                .changes("Add from != to to the declaration of 'go'", "place(to))", "place(to) & from != to)");
    }

    @Test
    void aConditionUsesTheStatementsVariablesAndTheFilesSpelling() {
        String text =
                """
                Domain(block, {1..3}).
                Fluent(on(x, y), block(x) ∧ block(y) ∧ x ≠ y). Fluent(held(x), block(x)).
                Causes(on(y, x), ¬held(x)).
                Action(grab(x), block(x)). Precond(grab(y), ¬held(y)). Effect(grab(x), true, held(x)).
                """;
        String condition = "¬∃(z, block) (z ≠ y ∧ on(z, y))";
        Offered.of(text, Code.IMPLICIT_PRECONDITION)
                .changes("Add " + condition + " to the precondition of 'grab'", "¬held(y)", "¬held(y) ∧ " + condition);
    }

    @Test
    void aRuleThatCausesItsOwnConditionCanBeRemoved() {
        Offered.of(Domains.read("valid/self-cause"), Code.INDETERMINATE_EFFECT)
                .are("Add Causation(founded)", "Remove Causes(p, p)")
                .changes("Remove Causes(p, p)", "Causes(p, p).\n", "");
    }

    @Test
    void everyRepairOfARandomDomainCuresItByTheReference() {
        Map<String, Integer> offered = new TreeMap<>();
        RandomDomain.forEach(
                Integer.getInteger("ccp.seeds", 250),
                seed -> seed % 3 == 2 ? RandomExtendedDomain.text(seed) : RandomDomain.small(seed),
                (text, description) -> {
                    Analysis analysis = Domains.analyze(text);
                    for (Diagnostic diagnostic : analysis.diagnostics()) {
                        if (diagnostic.detail() instanceof Detail.Solved) {
                            for (Fix fix : QuickFixes.of(analysis, diagnostic, Cancellation.NEVER)) {
                                check(
                                        description,
                                        Domains.describe(TextEdit.apply(text, fix.edits())),
                                        diagnostic,
                                        fix);
                                offered.merge(kind(fix), 1, Integer::sum);
                            }
                        }
                    }
                });
        assertThat(offered).containsKeys("condition", "Add Causes", "Add Causat", "Remove Cau");
    }

    private static String kind(Fix fix) {
        return fix.title().contains("to the precondition")
                ? "condition"
                : fix.title().substring(0, 10);
    }

    private static void check(Description faulty, Description mended, Diagnostic diagnostic, Fix fix) {
        BruteForce before = new BruteForce(faulty);
        BruteForce after = new BruteForce(mended);
        assertThat(after.grounder().isCoherent()).isTrue();
        assertThat(after.legalStates()).isNotEmpty();
        String name = ((SymbolDeclaration) diagnostic.subject()).getName();
        for (Atom instance : after.grounder().atoms(Symbol.Category.ACTION)) {
            if (instance.symbol().equals(name)) {
                Map<Integer, List<Integer>> transitions = after.transitions(instance);
                assertThat(has(
                                diagnostic.code(),
                                diagnostic.code() == Code.INDETERMINATE_EFFECT
                                        ? transitions
                                        : after.unconstrained(instance)))
                        .as(fix.title())
                        .isFalse();
                if (kind(fix).equals("condition")) {
                    Map<Integer, List<Integer>> possible = before.transitions(instance);
                    possible.values().removeIf(List::isEmpty);
                    transitions.values().removeIf(List::isEmpty);
                    assertThat(transitions).as(fix.title()).isEqualTo(possible);
                }
            }
        }
    }

    private static boolean has(Code fault, Map<Integer, List<Integer>> transitions) {
        long stuck = transitions.values().stream().filter(List::isEmpty).count();
        return switch (fault) {
            case CONTRADICTORY_EFFECTS -> stuck > 0 && stuck == transitions.size();
            case IMPLICIT_PRECONDITION -> stuck > 0 && stuck < transitions.size();
            default -> transitions.values().stream().anyMatch(outcomes -> outcomes.size() > 1);
        };
    }
}
