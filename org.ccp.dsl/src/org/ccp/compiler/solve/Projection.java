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
 * Forgets a group of choices: finds the initial states in which they have values that satisfy their conditions and a
 * goal. It collects <em>strategies</em>, which put a formula about the initial state for each choice, until no state
 * is left in which the goal can be met but none of them meets it. Any strategy is sound; good ones are just few.
 */
final class Projection {
    private final InitialStates states;
    private final Circuit circuit;
    private final List<SelfDependentAtom> choices;
    private final int condition;
    private final IntPredicate dependsOnChoice;
    private final List<CircuitCopier> strategies = new ArrayList<>();
    /** The axioms applied over and over, from "nothing changes" and from "all changes". Most states need no other. */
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

    /** Makes the changes that the transition makes. */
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
            // An axiom may mention a choice of another group without depending on it.
            return circuit.isVariable(node) ? Circuit.FALSE : CircuitCopier.COPY;
        });
    }
}
