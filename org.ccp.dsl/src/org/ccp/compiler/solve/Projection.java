package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.logic.NodeMap;
import org.ccp.compiler.states.InitialStates;

/**
 * Forgets a group of {@link SelfDependentAtom}s. That is, it finds the initial states in which some values of them
 * satisfy their conditions and a goal.
 *
 * <p>A <em>strategy</em> replaces each of these atoms by a formula about the initial state. The class collects
 * strategies until every state in which the goal can be met has a strategy that meets it. Any strategy gives a right
 * answer. With good ones, fewer are needed.
 */
final class Projection {
    private final InitialStates states;
    private final Circuit circuit;
    private final List<SelfDependentAtom> choices;
    private final int condition;
    private final IntPredicate dependsOnChoice;
    private final List<CircuitCopier> strategies = new ArrayList<>();
    /**
     * Two strategies that apply the axioms over and over. One starts from "nothing changes" and the other from
     * "everything changes". Most states need no other strategy.
     */
    private final CircuitCopier[] iterations;

    private int rounds;

    Projection(InitialStates states, List<SelfDependentAtom> choices, int condition, IntPredicate dependsOnChoice) {
        this.states = states;
        this.circuit = states.circuit();
        this.choices = choices;
        this.condition = condition;
        this.dependsOnChoice = dependsOnChoice;
        this.iterations =
                new CircuitCopier[] {strategy(SelfDependentAtom::initially), strategy(SelfDependentAtom::changed)};
    }

    int statesThatCanMeet(int goal) {
        int covered = Circuit.FALSE;
        for (CircuitCopier strategy : strategies) {
            covered = circuit.or(covered, meets(strategy, goal));
        }
        Optional<Assignment> missed = states.find(condition, goal, Circuit.not(covered));
        while (missed.isPresent()) {
            CircuitCopier strategy = strategyFor(missed.get(), goal);
            strategies.add(strategy);
            covered = circuit.or(covered, meets(strategy, goal));
            missed = states.find(condition, goal, Circuit.not(covered));
        }
        return covered;
    }

    private int meets(CircuitCopier strategy, int goal) {
        int met = strategy.of(goal);
        return met == Circuit.FALSE ? met : circuit.and(strategy.of(condition), met);
    }

    private CircuitCopier strategyFor(Assignment transition, int goal) {
        int mostRounds = Math.min(choices.size() + 1, rounds + 2);
        while (true) {
            for (CircuitCopier iteration : iterations) {
                if (transition.holds(meets(iteration, goal))) {
                    return iteration;
                }
            }
            if (rounds >= mostRounds) {
                return imitation(transition);
            }
            for (int index = 0; index < iterations.length; index++) {
                CircuitCopier previous = iterations[index];
                iterations[index] = strategy(choice -> previous.of(choice.axiom()));
            }
            rounds++;
        }
    }

    /** The strategy that makes the same changes as the given transition. */
    private CircuitCopier imitation(Assignment transition) {
        return strategy(choice -> {
            boolean value = transition.holds(choice.variable());
            return value == transition.holds(choice.initially()) ? choice.initially() : Circuit.constant(value);
        });
    }

    private CircuitCopier strategy(ToIntFunction<SelfDependentAtom> value) {
        NodeMap values = new NodeMap();
        for (SelfDependentAtom choice : choices) {
            values.put(Circuit.node(choice.variable()), value.applyAsInt(choice));
        }
        return new CircuitCopier(circuit, circuit, node -> {
            if (!dependsOnChoice.test(node)) {
                return Circuit.literal(node);
            }
            if (values.has(node)) {
                return values.get(node);
            }
            // An axiom may mention a self-dependent atom of another group without depending on its value, so any
            // constant will do for it.
            return circuit.isVariable(node) ? Circuit.FALSE : CircuitCopier.COPY;
        });
    }
}
