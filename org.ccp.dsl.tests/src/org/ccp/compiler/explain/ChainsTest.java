package org.ccp.compiler.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Explanation;
import org.ccp.compiler.result.Explanation.Chain;
import org.ccp.compiler.result.Explanation.Fate;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.Step;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.junit.jupiter.api.Test;

class ChainsTest {
    private record ExplainedMove(BruteForce reference, int before, int after) {
        boolean changes(Atom atom) {
            return reference.holds(atom, before) != reference.holds(atom, after);
        }

        boolean satisfies(Step step) {
            if (step instanceof Step.Stays stays) {
                return holds(stays.literal(), before) && holds(stays.literal(), after);
            }
            return !(step instanceof Step.Held held) || holds(held.literal(), before);
        }

        boolean fits(Chain chain) {
            return chain.steps().stream().allMatch(this::satisfies)
                    && chain.assumed().stream().allMatch(literal -> holds(literal, after));
        }

        boolean holds(Literal literal, int state) {
            return reference.holds(literal.expression(), state);
        }
    }

    @Test
    void theBananaGoesWithTheMonkey() {
        Explanation explanation = Domains.compile(Domains.read("valid/monkey"))
                .explainer()
                .explain(
                        Atom.ground("goto", List.of("1", "2")),
                        Atom.ground("at", List.of("banana", "1")),
                        Cancellation.NEVER);
        assertThat(explanation.chains()).singleElement().satisfies(chain -> assertThat(chain.steps())
                .map(step -> step instanceof Step.Caused caused ? caused.conclusion() : step)
                .map(Object::toString)
                .containsExactly("at(monkey, 1)", "Stays[literal=hasbanana, certain=false]", "at(banana, 1)"));
    }

    @Test
    void everyChainEntailsItsEffectAndHasNoStepToSpare() {
        Set<Fate> seen = EnumSet.noneOf(Fate.class);
        RandomDomain.forEachSmall(Integer.getInteger("ccp.seeds", 200), description -> {
            BruteForce reference = new BruteForce(description);
            Compilation compilation = Compiler.compile(description, Cancellation.NEVER);
            compilation.actions().stream()
                    .flatMap(action -> action.operators().stream().limit(2))
                    .forEach(operator -> check(reference, compilation, operator, seen));
        });
        assertThat(seen).containsExactly(Fate.values());
    }

    private static void check(BruteForce reference, Compilation compilation, Operator operator, Set<Fate> seen) {
        List<ExplainedMove> moves = new ArrayList<>();
        for (Map.Entry<Integer, List<Integer>> entry :
                reference.transitions(operator.instance()).entrySet()) {
            entry.getValue().forEach(after -> moves.add(new ExplainedMove(reference, entry.getKey(), after)));
        }
        for (Atom atom : compilation.fluentAtoms()) {
            Explanation explanation = compilation.explainer().explain(operator.instance(), atom, Cancellation.NEVER);
            seen.add(explanation.verdict());
            if (!reference.grounder().isDerived(atom)) {
                assertThat(explanation.verdict()).isIn(verdicts(operator, atom));
            }
            explanation.chains().forEach(chain -> check(chain, new StepLogic(reference), operator.instance(), moves));
            if (explanation.exhaustive()) {
                assertThat(moves.stream().filter(move -> move.changes(atom)))
                        .as("changes of %s by %s", atom, operator.instance())
                        .allMatch(move -> explanation.chains().stream().anyMatch(move::fits));
            }
            explanation.knownValue().ifPresent(value -> assertThat(moves)
                    .allMatch(move -> move.holds(new Literal(atom, value), move.before())));
        }
    }

    private static void check(Chain chain, StepLogic logic, Atom instance, List<ExplainedMove> moves) {
        List<Step> steps = chain.steps();
        steps.forEach(step -> logic.assertGenuine(step, instance));
        assertThat(moves.stream().filter(move -> move.fits(chain)))
                .isNotEmpty()
                .allMatch(move -> move.holds(chain.result(), move.after()));
        for (Step step : steps) {
            boolean certain = step instanceof Step.Held held
                    ? held.certain()
                    : !(step instanceof Step.Stays stays) || stays.certain();
            assertThat(moves.stream().allMatch(move -> move.satisfies(step))).isEqualTo(certain);
        }
        if (chain.assumed().isEmpty()) {
            StepLogic.assertMinimal(
                    steps, some -> logic.entails(some, List.of(), chain.result().expression()));
        } else if (steps.get(steps.size() - 1) instanceof Step.Caused last) {
            assertThat(logic.entails(steps.subList(0, steps.size() - 1), chain.assumed(), last.condition()))
                    .isTrue();
        }
    }

    private static List<Fate> verdicts(Operator operator, Atom atom) {
        if (operator.add().contains(atom) || operator.delete().contains(atom)) {
            return List.of(operator.add().contains(atom) ? Fate.ADDED : Fate.DELETED);
        }
        if (operator.conditional().stream().anyMatch(effect -> effect.atom().equals(atom))) {
            return List.of(Fate.CONDITIONAL);
        }
        return operator.indeterminate().stream()
                        .anyMatch(effect -> effect.atom().equals(atom))
                ? List.of(Fate.INDETERMINATE)
                : List.of(Fate.ALREADY_SO, Fate.UNCAUSED);
    }
}
