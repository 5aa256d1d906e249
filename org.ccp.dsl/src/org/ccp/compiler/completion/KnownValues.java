package org.ccp.compiler.completion;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/** The fluent atoms that are true, and those that are false, in all the states that an instance can start from. */
record KnownValues(BitSet alwaysTrue, BitSet alwaysFalse) {
    /** The representative of an atom is the first that is interchangeable with it. */
    static KnownValues of(InitialStates states, int executable, IntUnaryOperator representative) {
        KnownValues known = new KnownValues(new BitSet(), new BitSet());
        Assignment example = states.find(executable).orElseThrow();
        for (int atom : states.theory().atoms().fluents()) {
            int first = representative.applyAsInt(atom);
            if (first != atom) {
                known.alwaysTrue.set(atom, known.alwaysTrue.get(first));
                known.alwaysFalse.set(atom, known.alwaysFalse.get(first));
            } else {
                boolean value = example.holds(states.atom(atom));
                int differs = Circuit.signed(states.atom(atom), !value);
                if (!isOneFlipAway(states, example, executable, differs) && !states.allows(executable, differs)) {
                    (value ? known.alwaysTrue : known.alwaysFalse).set(atom);
                }
            }
        }
        return known;
    }

    /** Most atoms can simply be changed, a complex one through one of its parts; that spares the solver. */
    private static boolean isOneFlipAway(InitialStates states, Assignment example, int executable, int goal) {
        Circuit circuit = states.circuit();
        int node = Circuit.node(goal);
        for (int part : circuit.isVariable(node) ? new int[] {goal} : circuit.inputs(node)) {
            if (circuit.isVariable(Circuit.node(part))) {
                Assignment other = example.flipped(circuit.label(Circuit.node(part)));
                if (other.holdsAll(goal, executable) && states.contains(other)) {
                    return true;
                }
            }
        }
        return false;
    }
}
