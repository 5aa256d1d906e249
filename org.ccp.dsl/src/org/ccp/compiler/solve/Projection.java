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
    private final List<SelfDependentAtom> selfDependentAtoms;
    private final int conditionLiteral;
    private final IntPredicate isDependentNode;
    private final List<CircuitCopier> strategies = new ArrayList<>();
    /**
     * Two strategies that apply the axioms over and over. One starts from "nothing changes" and the other from
     * "everything changes". Most states need no other strategy.
     */
    private final CircuitCopier[] iterations;

    private int rounds;

    Projection(
            InitialStates states,
            List<SelfDependentAtom> selfDependentAtoms,
            int conditionLiteral,
            IntPredicate isDependentNode) {
        this.states = states;
        this.circuit = states.circuit();
        this.selfDependentAtoms = selfDependentAtoms;
        this.conditionLiteral = conditionLiteral;
        this.isDependentNode = isDependentNode;
        this.iterations = new CircuitCopier[] {
            strategy(SelfDependentAtom::oldLiteral), strategy(SelfDependentAtom::changedLiteral)
        };
    }

    int canMeetLiteral(int goalLiteral) {
        int coveredLiteral = Circuit.FALSE;
        for (CircuitCopier strategy : strategies) {
            coveredLiteral = circuit.or(coveredLiteral, meetsLiteral(strategy, goalLiteral));
        }
        Optional<Assignment> missed = states.find(conditionLiteral, goalLiteral, Circuit.not(coveredLiteral));
        while (missed.isPresent()) {
            CircuitCopier strategy = strategyFor(missed.get(), goalLiteral);
            strategies.add(strategy);
            coveredLiteral = circuit.or(coveredLiteral, meetsLiteral(strategy, goalLiteral));
            missed = states.find(conditionLiteral, goalLiteral, Circuit.not(coveredLiteral));
        }
        return coveredLiteral;
    }

    int conditionLiteral() {
        return conditionLiteral;
    }

    /** The initial states in which one strategy meets the goal. That of the transition is among them. */
    int meetsLikeLiteral(Assignment transition, int goalLiteral) {
        return meetsLiteral(strategyFor(transition, goalLiteral), goalLiteral);
    }

    private int meetsLiteral(CircuitCopier strategy, int goalLiteral) {
        int metLiteral = strategy.of(goalLiteral);
        return metLiteral == Circuit.FALSE ? metLiteral : circuit.and(strategy.of(conditionLiteral), metLiteral);
    }

    private CircuitCopier strategyFor(Assignment transition, int goalLiteral) {
        int mostRounds = Math.min(selfDependentAtoms.size() + 1, rounds + 2);
        while (true) {
            for (CircuitCopier iteration : iterations) {
                if (transition.holds(meetsLiteral(iteration, goalLiteral))) {
                    return iteration;
                }
            }
            if (rounds >= mostRounds) {
                return imitation(transition);
            }
            for (int index = 0; index < iterations.length; index++) {
                CircuitCopier previous = iterations[index];
                iterations[index] = strategy(atom -> previous.of(atom.axiomLiteral()));
            }
            rounds++;
        }
    }

    /** The strategy that makes the same changes as the given transition. */
    private CircuitCopier imitation(Assignment transition) {
        return strategy(atom -> {
            boolean value = transition.holds(atom.variableLiteral());
            return value == transition.holds(atom.oldLiteral()) ? atom.oldLiteral() : Circuit.constant(value);
        });
    }

    private CircuitCopier strategy(ToIntFunction<SelfDependentAtom> replacementLiteral) {
        NodeMap literalOfNode = new NodeMap();
        for (SelfDependentAtom atom : selfDependentAtoms) {
            literalOfNode.put(Circuit.node(atom.variableLiteral()), replacementLiteral.applyAsInt(atom));
        }
        return new CircuitCopier(circuit, circuit, node -> {
            if (!isDependentNode.test(node)) {
                return Circuit.literal(node);
            }
            if (literalOfNode.has(node)) {
                return literalOfNode.get(node);
            }
            // An axiom may mention a self-dependent atom of another group without depending on its value, so any
            // constant will do for it.
            return circuit.isVariable(node) ? Circuit.FALSE : CircuitCopier.COPY;
        });
    }
}
