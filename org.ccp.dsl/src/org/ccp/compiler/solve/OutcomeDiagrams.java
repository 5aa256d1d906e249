package org.ccp.compiler.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.DecisionDiagrams;
import org.ccp.compiler.minimize.DiagramCover;
import org.ccp.compiler.minimize.GroundCondition;
import org.ccp.compiler.minimize.Minimizer;
import org.ccp.compiler.states.InitialStates;

/**
 * Writes the conditions of an instance from decision diagrams. They forget the variables of a cycle at once, where the
 * solver has to collect strategies. But they can run out of room, and then a method throws {@link
 * DecisionDiagrams.TooManyNodesException}.
 */
final class OutcomeDiagrams {
    private final DecisionDiagrams diagrams;
    private final int atomCount;
    private final int initial;
    private final int transitions;
    private final int executable;

    /** @param goalLiterals the formulas about a transition that will be asked about */
    OutcomeDiagrams(InitialStates states, int transitionLiteral, int... goalLiterals) {
        diagrams = new DecisionDiagrams(states.circuit(), states.cancellation());
        atomCount = states.theory().atoms().size();
        int conditions = diagrams.of(transitionLiteral);
        Arrays.stream(goalLiterals).forEach(diagrams::of);
        BitSet labels = states.circuit().labels(goalLiterals);
        labels.or(states.circuit().labels(transitionLiteral));
        initial = diagrams.forget(linkedLaws(states, labels), label -> !labels.get(label));
        transitions = diagrams.and(initial, conditions);
        executable = startsOf(transitions);
    }

    /** What defines the initial states, without the parts that share no variable with the labels, even indirectly. */
    private int linkedLaws(InitialStates states, BitSet labels) {
        BitSet linkedLabels = (BitSet) labels.clone();
        Map<Integer, BitSet> unlinked = new LinkedHashMap<>();
        for (int literal : states.definingLiterals()) {
            states.cancellation().check();
            unlinked.put(literal, states.circuit().labels(literal));
        }
        int laws = Circuit.TRUE;
        int before;
        do {
            before = unlinked.size();
            for (int literal : List.copyOf(unlinked.keySet())) {
                if (unlinked.get(literal).intersects(linkedLabels)) {
                    linkedLabels.or(unlinked.remove(literal));
                    laws = diagrams.and(laws, diagrams.of(literal));
                }
            }
        } while (unlinked.size() < before);
        return laws;
    }

    /** Empty if it is too long to write. */
    Optional<GroundCondition> implicitPrecondition() {
        return DiagramCover.shorten(diagrams, initial, executable, Minimizer.NO_ATOM);
    }

    /** The conditions of an atom that can end either way, given the literal for its new value. One that is too long is left out. */
    Change change(int atom, int afterLiteral) {
        int canBeTrue = startsOf(diagrams.and(transitions, diagrams.of(afterLiteral)));
        int canBeFalse = startsOf(diagrams.and(transitions, diagrams.of(Circuit.not(afterLiteral))));
        GroundCondition necessary = shorten(canBeTrue, atom);
        return diagrams.and(canBeTrue, canBeFalse) == Circuit.FALSE
                ? new Change(Change.ChangeKind.CONDITIONAL, necessary, necessary)
                : new Change(Change.ChangeKind.INDETERMINATE, necessary, shorten(Circuit.not(canBeFalse), atom));
    }

    private GroundCondition shorten(int target, int atom) {
        return DiagramCover.shorten(diagrams, executable, target, atom).orElse(null);
    }

    private int startsOf(int someTransitions) {
        return diagrams.forget(someTransitions, label -> label >= atomCount);
    }
}
