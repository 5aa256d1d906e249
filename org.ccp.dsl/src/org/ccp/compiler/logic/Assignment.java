package org.ccp.compiler.logic;

import java.util.BitSet;

/** A value for every variable of a circuit, including variables that are added later. */
public final class Assignment {
    private final Circuit circuit;
    private final BitSet trueLabels;
    /** The literals found to hold so far. */
    private final BitSet holdingLiterals = new BitSet();

    /** Keeps the set, which must not change afterwards. */
    public Assignment(Circuit circuit, BitSet trueLabels) {
        this.circuit = circuit;
        this.trueLabels = trueLabels;
    }

    /** A copy of the labels of the true variables. */
    public BitSet trueLabels() {
        return (BitSet) trueLabels.clone();
    }

    public Assignment flipped(int label) {
        BitSet labels = trueLabels();
        labels.flip(label);
        return new Assignment(circuit, labels);
    }

    public boolean holds(int literal) {
        int node = Circuit.node(literal);
        if (circuit.isVariable(node)) {
            return trueLabels.get(circuit.label(node)) != Circuit.isNegated(literal);
        }
        if (!holdingLiterals.get(literal) && !holdingLiterals.get(Circuit.not(literal))) {
            holdingLiterals.set(Circuit.signed(Circuit.literal(node), holdsAll(circuit.inputs(node))));
        }
        return holdingLiterals.get(literal);
    }

    public boolean holdsAll(int... literals) {
        for (int literal : literals) {
            if (!holds(literal)) {
                return false;
            }
        }
        return true;
    }
}
