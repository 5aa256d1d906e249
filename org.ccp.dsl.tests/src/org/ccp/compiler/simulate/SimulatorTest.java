package org.ccp.compiler.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Simulator;
import org.ccp.compiler.result.Simulator.PlanFault;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.WorldState;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.junit.jupiter.api.Test;

class SimulatorTest {
    @Test
    void outcomesAndLegalityAreThoseOfTheReference() {
        Random random = new Random(1);
        RandomDomain.forEachSmall(Integer.getInteger("ccp.seeds", 200), description -> {
            BruteForce reference = new BruteForce(description);
            Simulator simulator =
                    Compiler.compile(description, Cancellation.NEVER).simulator();
            int any = reference.state(reference.trueAtoms(random.nextInt()));
            assertThat(simulator
                            .check(problem(reference, any, Expression.TRUE), Cancellation.NEVER)
                            .isEmpty())
                    .isEqualTo(reference.legalStates().contains(any));
            if (!reference.legalStates().isEmpty()) {
                int start = pick(reference.legalStates(), random);
                checkMoves(reference, start, simulator.initialState(problem(reference, start, Expression.TRUE)));
            }
        });
    }

    private static void checkMoves(BruteForce reference, int start, WorldState state) {
        List<Atom> applicable = new ArrayList<>();
        for (Atom instance : reference.grounder().atoms(Symbol.Category.ACTION)) {
            List<Integer> expected = reference.transitions(instance).getOrDefault(start, List.of());
            assertThat(state.outcomes(instance, Integer.MAX_VALUE, Cancellation.NEVER))
                    .map(outcome -> reference.state(Set.copyOf(outcome.trueAtoms())))
                    .containsExactlyInAnyOrderElementsOf(expected);
            if (!expected.isEmpty()) {
                applicable.add(instance);
            }
        }
        assertThat(state.applicable(Cancellation.NEVER)).containsExactlyInAnyOrderElementsOf(applicable);
    }

    @Test
    void anIllegalStateNamesItsRuleAndAllThatItLacks() {
        Problem problem = new Problem(
                "p", List.of(Atom.ground("onbox", List.of("2")), atom("hasknife")), Expression.TRUE, Span.NONE);
        Simulator.IllegalState illegal = Domains.compile(Domains.read("valid/monkey"))
                .simulator()
                .check(problem, Cancellation.NEVER)
                .orElseThrow();
        assertThat(((Step.Caused) illegal.broken()).condition()).hasToString("onbox(2)");
        assertThat(illegal.missing())
                .map(Atom::toString)
                .containsExactly("at(monkey, 2)", "at(box, 2)", "at(knife, 2)");
    }

    @Test
    void aReplaySaysWhereAPlanFails() {
        Simulator simulator = Domains.compile(
                        """
                Fluent(p). Fluent(q). Fluent(r). Fluent(s). Causes(q, -p). Causes(r & s, s).
                Action(set). Precond(set, true). Effect(set, true, p).
                Action(use). Precond(use, p).
                Action(open). Precond(open, true). Effect(open, true, r).
                """)
                .simulator();
        Problem problem = new Problem("p", List.of(atom("q")), atom("p"), Span.NONE);
        Map.of(
                        List.of(atom("p")), PlanFault.FaultKind.NO_SUCH_INSTANCE,
                        List.of(atom("use")), PlanFault.FaultKind.PRECONDITION_FAILS,
                        List.of(atom("set")), PlanFault.FaultKind.NO_OUTCOME,
                        List.of(atom("open")), PlanFault.FaultKind.SEVERAL_OUTCOMES,
                        List.<Atom>of(), PlanFault.FaultKind.GOAL_MISSED)
                .forEach((plan, kind) -> assertThat(simulator.replay(problem, plan, Cancellation.NEVER))
                        .isEqualTo(Optional.of(new PlanFault(kind, 0))));
    }

    private static Atom atom(String name) {
        return new Atom(name, List.of());
    }

    private static Problem problem(BruteForce reference, int start, Expression goal) {
        return new Problem("random", List.copyOf(reference.trueAtoms(start)), goal, Span.NONE);
    }

    private static int pick(List<Integer> states, Random random) {
        return states.get(random.nextInt(states.size()));
    }
}
