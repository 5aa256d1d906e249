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
    private final int executable;
    private final List<Watched> atoms = new ArrayList<>();
    private final BitSet changed = new BitSet();
    private final BitSet endedTrue = new BitSet();
    private final BitSet endedFalse = new BitSet();

    /** The circuit literals for an atom's old value, for "it can end true" and for "it can end false". */
    private record Watched(int before, int canBeTrue, int canBeFalse) {}

    ObservedOutcomes(InitialStates states, int executable) {
        this.states = states;
        this.executable = executable;
    }

    /**
     * Adds an atom. Its index is the number of atoms added before it. Ask about the atoms in the order of their
     * indexes.
     */
    void watch(int before, int canBeTrue, int canBeFalse) {
        atoms.add(new Watched(before, canBeTrue, canBeFalse));
    }

    boolean canChange(int index) {
        Watched atom = atoms.get(index);
        Circuit circuit = states.circuit();
        return changed.get(index)
                || search(
                        index,
                        circuit.or(
                                circuit.and(atom.before, atom.canBeFalse),
                                circuit.and(Circuit.not(atom.before), atom.canBeTrue)));
    }

    boolean canEnd(int index, boolean value) {
        Watched atom = atoms.get(index);
        return (value ? endedTrue : endedFalse).get(index) || search(index, value ? atom.canBeTrue : atom.canBeFalse);
    }

    private boolean search(int firstOpen, int condition) {
        Optional<Assignment> found = states.find(executable, condition);
        found.ifPresent(state -> {
            for (int index = firstOpen; index < atoms.size(); index++) {
                note(index, state);
            }
        });
        return found.isPresent();
    }

    private void note(int index, Assignment state) {
        Watched atom = atoms.get(index);
        if (state.holds(atom.canBeTrue)) {
            endedTrue.set(index);
        }
        if (state.holds(atom.canBeFalse)) {
            endedFalse.set(index);
        }
        if (state.holds(state.holds(atom.before) ? atom.canBeFalse : atom.canBeTrue)) {
            changed.set(index);
        }
    }
}
