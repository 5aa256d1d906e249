package org.ccp.compiler.states;

import java.util.BitSet;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;

/**
 * Tells which constraints of a theory a state breaks. It updates its answer for the previous state, so the cost grows
 * with the difference between the two.
 */
final class Audit {
    private final GroundTheory theory;
    private final BitSet required;
    private final BitSet state;
    private final BitSet broken;
    private final int[] falseInputs;
    private final boolean[] values;

    /** Starts at the state in which every atom is false. */
    Audit(GroundTheory theory) {
        Circuit circuit = theory.circuit();
        this.theory = theory;
        required = new BitSet();
        state = new BitSet();
        broken = new BitSet();
        falseInputs = new int[circuit.size()];
        values = new boolean[circuit.size()];
        for (int node = 0; node < values.length; node++) {
            if (!circuit.isVariable(node)) {
                for (int input : circuit.inputs(node)) {
                    falseInputs[node] += holds(input) ? 0 : 1;
                }
                values[node] = falseInputs[node] == 0;
            }
        }
        for (int constraint : theory.constraints()) {
            required.set(constraint);
            if (!holds(constraint)) {
                broken.set(constraint);
            }
        }
    }

    /** Starts at the state that the other audit checked last. */
    Audit(Audit other) {
        theory = other.theory;
        required = other.required;
        state = BitSet.valueOf(other.state.toLongArray());
        broken = BitSet.valueOf(other.broken.toLongArray());
        falseInputs = other.falseInputs.clone();
        values = other.values.clone();
    }

    /** The constraints that are false where exactly the given atoms are true. Higher numbers are ignored. */
    int[] broken(BitSet trueAtoms) {
        BitSet changed = trueAtoms.get(0, theory.atoms().size());
        changed.xor(state);
        state.xor(changed);
        BitSet doubtful = new BitSet();
        for (int atom = changed.nextSetBit(0); atom >= 0; atom = changed.nextSetBit(atom + 1)) {
            flip(Circuit.node(theory.literal(atom, true)), doubtful);
        }
        for (int gate = doubtful.nextSetBit(0); gate >= 0; gate = doubtful.nextSetBit(gate + 1)) {
            if (values[gate] != (falseInputs[gate] == 0)) {
                flip(gate, doubtful);
            }
        }
        return broken.stream().toArray();
    }

    private boolean holds(int literal) {
        return values[Circuit.node(literal)] != Circuit.isNegated(literal);
    }

    private void flip(int node, BitSet doubtful) {
        values[node] = !values[node];
        int risen = Circuit.signed(Circuit.literal(node), values[node]);
        int fallen = Circuit.not(risen);
        if (required.get(risen)) {
            broken.clear(risen);
        }
        if (required.get(fallen)) {
            broken.set(fallen);
        }
        for (int gate : theory.readers(risen)) {
            falseInputs[gate]--;
            doubtful.set(gate);
        }
        for (int gate : theory.readers(fallen)) {
            falseInputs[gate]++;
            doubtful.set(gate);
        }
    }
}
