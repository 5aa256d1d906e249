package org.ccp.compiler.solve;

import java.util.BitSet;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/** The fluent atoms that are true, and those that are false, in all the states that an instance can start from. */
record KnownValues(BitSet alwaysTrue, BitSet alwaysFalse) {
    static KnownValues of(InstanceTheory instance) {
        InitialStates states = instance.states();
        int executable = instance.executable();
        KnownValues known = new KnownValues(new BitSet(), new BitSet());
        Assignment example = states.find(executable).orElseThrow();
        for (int atom : states.theory().atoms().fluents()) {
            int first = instance.representative(atom);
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

    /**
     * Whether flipping one variable of the example gives a state that meets the goal. That works for most atoms, and
     * for a complex atom through one of its parts, so it saves a call of the solver.
     */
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
