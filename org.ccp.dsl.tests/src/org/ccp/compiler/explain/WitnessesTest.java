package org.ccp.compiler.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WitnessesTest {
    @Test
    void theHandDoesNotLetGoAtAnySize() {
        Compilation compilation =
                Domains.compile(Domains.read("faulty/blocks-hand-as-printed").replace("{1..3}", "{1..30}"));
        Witness witness = compilation.explainer().witness(compilation.findings().get(0), Cancellation.NEVER);
        assertThat(witness.steps())
                .map(step -> step instanceof Step.Caused caused ? caused.conclusion() : step)
                .map(Object::toString)
                .containsExactly("ontable(1)", "Stays[literal=holding(1), certain=true]", "-ontable(1)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linked(1)", "on(x, x) & x != x"})
    void aClashNamesTheFactsBehindADefinitionAndNoIllegalAtom(String precondition) {
        String text =
                """
                Domain(t, {1, 2}). Static(s(x), t(x)). Facts(s, {s(2)}). Fluent(on(x, y), t(x) & t(y) & x != y).
                Complex(linked(x), t(x)). Defined(linked(x), s(x) & on(1, 2)).
                Action(go(x), t(x)). Precond(go(x), %s).
                """
                        .formatted(precondition);
        Compilation compilation = Domains.compile(text);
        Witness witness = compilation.explainer().witness(compilation.findings().get(0), Cancellation.NEVER);
        StepLogic.assertMinimal(witness.steps(), new StepLogic(new BruteForce(Domains.describe(text)))::clashes);
    }

    /** Without the solver's first try, every cycle is treated as a costly one. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyWitnessIsRealAndMinimal(boolean solverFirst) {
        Set<Shortcut> shortcuts = EnumSet.allOf(Shortcut.class);
        shortcuts.removeIf(shortcut -> shortcut == Shortcut.SOLVER_FIRST && !solverFirst);
        Set<String> seen = new TreeSet<>();
        RandomDomain.forEachSmall(Integer.getInteger("ccp.seeds", 400), description -> {
            Compilation compilation = Compiler.compile(description, shortcuts, Cancellation.NEVER);
            for (Finding finding : compilation.findings()) {
                seen.add(finding.getClass().getSimpleName());
                check(
                        new BruteForce(description),
                        finding,
                        compilation.explainer().witness(finding, Cancellation.NEVER));
            }
        });
        assertThat(seen)
                .containsExactly(
                        "ContradictoryEffects",
                        "ImplicitPrecondition",
                        "Indeterminacy",
                        "NeverExecutable",
                        "NoLegalState");
    }

    private static void check(BruteForce reference, Finding finding, Witness witness) {
        if (witness instanceof Witness.NoValue missing) {
            Expression precondition = reference.grounder().precondition(missing.instance());
            assertThat(reference.legalStates()).anyMatch(state -> reference.holds(precondition, state));
            assertThat(reference.grounder().cost(missing.instance())).isEmpty();
            return;
        }
        StepLogic logic = new StepLogic(reference);
        Atom instance = instance(finding);
        witness.steps().forEach(step -> logic.assertGenuine(step, instance));
        if (witness instanceof Witness.NoOutcome none) {
            check(reference, instance, none);
        } else if (witness instanceof Witness.TwoOutcomes two) {
            check(reference, instance, two);
        } else if (finding instanceof Finding.NeverExecutable never
                && reference.grounder().instances(never.action()).isEmpty()) {
            assertThat(witness.steps()).isEmpty();
        } else {
            StepLogic.assertMinimal(witness.steps(), logic::clashes);
        }
    }

    private static void check(BruteForce reference, Atom instance, Witness.NoOutcome witness) {
        Map<Integer, List<Integer>> transitions = reference.transitions(instance);
        int example = reference.state(witness.example());
        assertThat(matching(reference, transitions, witness.state()))
                .contains(example)
                .allMatch(state -> transitions.get(state).isEmpty());
        List<Step> laws = witness.steps().stream()
                .filter(step -> !(step instanceof Step.Stays))
                .toList();
        List<Integer> supported = reference.supportedChanges(instance, example);
        StepLogic.assertMinimal(laws, some -> supported.stream()
                .noneMatch(next -> some.stream().allMatch(step -> obeys(reference, step, example, next))));
    }

    private static boolean obeys(BruteForce reference, Step step, int before, int after) {
        if (!(step instanceof Step.Caused law)) {
            return reference.holds(reference.grounder().closed(((Step.Required) step).formula()), after);
        }
        Expression condition = reference.grounder().closed(law.condition());
        return !reference.holds(condition, law.source() instanceof Statement.Effect ? before : after)
                || reference.holds(law.conclusion().expression(), after);
    }

    private static void check(BruteForce reference, Atom instance, Witness.TwoOutcomes witness) {
        Map<Integer, List<Integer>> transitions = reference.transitions(instance);
        Atom atom = witness.one().get(0).atom();
        int example = reference.state(witness.example());
        assertThat(matching(reference, transitions, witness.state()))
                .contains(example)
                .allMatch(state -> transitions.get(state).stream()
                                .map(next -> reference.holds(atom, next))
                                .distinct()
                                .count()
                        == 2);
        List<Literal> other = witness.one().stream().map(Literal::negated).toList();
        for (List<Literal> outcome : List.of(witness.one(), other)) {
            assertThat(transitions.get(example)).anyMatch(next -> holds(reference, outcome, next));
        }
        for (int index = 0; index < witness.steps().size(); index++) {
            Step step = witness.steps().get(index);
            Expression needs = step instanceof Step.Caused rule
                    ? rule.condition()
                    : step instanceof Step.Derived derived
                            ? StepLogic.conjunction(derived.grounds())
                            : ((Step.Defined) step).body();
            int next = index + 1 < witness.steps().size() ? index + 1 : witness.cycleStart();
            assertThat(Expressions.atoms(reference.grounder().closed(needs)))
                    .contains(witness.one().get(next).atom());
        }
    }

    private static Stream<Integer> matching(
            BruteForce reference, Map<Integer, List<Integer>> transitions, List<Literal> literals) {
        return transitions.keySet().stream().filter(state -> holds(reference, literals, state));
    }

    private static boolean holds(BruteForce reference, List<Literal> literals, int state) {
        return literals.stream().allMatch(literal -> reference.holds(literal.expression(), state));
    }

    private static Atom instance(Finding finding) {
        if (finding instanceof Finding.ContradictoryEffects contradictory) {
            return contradictory.instance();
        }
        if (finding instanceof Finding.ImplicitPrecondition implicit) {
            return implicit.instance();
        }
        if (finding instanceof Finding.NeverExecutable never) {
            return never.forbidden().orElse(null);
        }
        return finding instanceof Finding.Indeterminacy open ? open.instance() : null;
    }
}
