package org.ccp.compiler.solve;

import java.util.BitSet;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/** The fluent atoms that are true, and those that are false, in all the states that an instance can start from. */
record KnownValues(BitSet alwaysTrueAtoms, BitSet alwaysFalseAtoms) {
    static KnownValues of(InstanceTheory instance) {
        InitialStates states = instance.states();
        int executableLiteral = instance.executableLiteral();
        KnownValues known = new KnownValues(new BitSet(), new BitSet());
        Assignment example = states.find(executableLiteral).orElseThrow();
        for (int atom : states.theory().atoms().fluents()) {
            int firstAtom = instance.representativeAtom(atom);
            if (firstAtom != atom) {
                known.alwaysTrueAtoms.set(atom, known.alwaysTrueAtoms.get(firstAtom));
                known.alwaysFalseAtoms.set(atom, known.alwaysFalseAtoms.get(firstAtom));
            } else if (!states.theory().isDerived(atom)) {
                boolean value = example.holds(states.atomLiteral(atom));
                int differsLiteral = Circuit.signed(states.atomLiteral(atom), !value);
                if (!isOneFlipAway(states, example, executableLiteral, differsLiteral)
                        && !states.allows(executableLiteral, differsLiteral)) {
                    (value ? known.alwaysTrueAtoms : known.alwaysFalseAtoms).set(atom);
                }
            }
        }
        return known;
    }

    /**
     * Whether flipping one variable of the example gives a state that meets the goal. That works for most atoms, and
     * for a complex atom through one of its parts, so it saves a call of the solver.
     */
    private static boolean isOneFlipAway(
            InitialStates states, Assignment example, int executableLiteral, int goalLiteral) {
        Circuit circuit = states.circuit();
        int node = Circuit.node(goalLiteral);
        for (int partLiteral : circuit.isVariable(node) ? new int[] {goalLiteral} : circuit.inputs(node)) {
            if (circuit.isVariable(Circuit.node(partLiteral))) {
                Assignment other = example.flipped(circuit.label(Circuit.node(partLiteral)));
                if (other.holdsAll(goalLiteral, executableLiteral) && states.contains(other)) {
                    return true;
                }
            }
        }
        return false;
    }
}
