package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/**
 * Finds out what an instance can do to some atoms. Each initial state that is found for one atom is also checked for
 * the later ones, which saves calls of the solver.
 */
final class ObservedOutcomes {
    private final InitialStates states;
    private final int executableLiteral;
    private final List<Watched> atoms = new ArrayList<>();
    private final BitSet changedIndexes = new BitSet();
    private final BitSet endedTrueIndexes = new BitSet();
    private final BitSet endedFalseIndexes = new BitSet();

    /** The circuit literals for an atom's old value, for "it can end true" and for "it can end false". */
    private record Watched(int beforeLiteral, int canBeTrueLiteral, int canBeFalseLiteral) {}

    ObservedOutcomes(InitialStates states, int executableLiteral) {
        this.states = states;
        this.executableLiteral = executableLiteral;
    }

    /**
     * Adds an atom. Its index is the number of atoms added before it. Ask about the atoms in the order of their
     * indexes.
     */
    void watch(int beforeLiteral, int canBeTrueLiteral, int canBeFalseLiteral) {
        atoms.add(new Watched(beforeLiteral, canBeTrueLiteral, canBeFalseLiteral));
    }

    boolean canChange(int index) {
        Watched atom = atoms.get(index);
        Circuit circuit = states.circuit();
        return changedIndexes.get(index)
                || search(
                        index,
                        circuit.or(
                                circuit.and(atom.beforeLiteral, atom.canBeFalseLiteral),
                                circuit.and(Circuit.not(atom.beforeLiteral), atom.canBeTrueLiteral)));
    }

    boolean canEnd(int index, boolean value) {
        Watched atom = atoms.get(index);
        return (value ? endedTrueIndexes : endedFalseIndexes).get(index)
                || search(index, value ? atom.canBeTrueLiteral : atom.canBeFalseLiteral);
    }

    private boolean search(int firstOpenIndex, int conditionLiteral) {
        Optional<Assignment> found = states.find(executableLiteral, conditionLiteral);
        found.ifPresent(state -> {
            for (int index = firstOpenIndex; index < atoms.size(); index++) {
                note(index, state);
            }
        });
        return found.isPresent();
    }

    private void note(int index, Assignment state) {
        Watched atom = atoms.get(index);
        if (state.holds(atom.canBeTrueLiteral)) {
            endedTrueIndexes.set(index);
        }
        if (state.holds(atom.canBeFalseLiteral)) {
            endedFalseIndexes.set(index);
        }
        if (state.holds(state.holds(atom.beforeLiteral) ? atom.canBeFalseLiteral : atom.canBeTrueLiteral)) {
            changedIndexes.set(index);
        }
    }
}
