package org.ccp.compiler.states;

import java.util.BitSet;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;

/**
 * Tells which required literals of a theory a state breaks. It updates its answer for the previous state, so the cost grows
 * with the difference between the two.
 */
final class Audit {
    private final GroundTheory theory;
    private final BitSet requiredLiterals;
    private final BitSet stateAtoms;
    private final BitSet brokenLiterals;
    private final int[] falseInputsOfNode;
    private final boolean[] valueOfNode;

    /** Starts at the state in which every atom is false. */
    Audit(GroundTheory theory) {
        Circuit circuit = theory.circuit();
        this.theory = theory;
        requiredLiterals = new BitSet();
        stateAtoms = new BitSet();
        brokenLiterals = new BitSet();
        falseInputsOfNode = new int[circuit.size()];
        valueOfNode = new boolean[circuit.size()];
        for (int node = 0; node < valueOfNode.length; node++) {
            if (!circuit.isVariable(node)) {
                for (int inputLiteral : circuit.inputs(node)) {
                    falseInputsOfNode[node] += holds(inputLiteral) ? 0 : 1;
                }
                valueOfNode[node] = falseInputsOfNode[node] == 0;
            }
        }
        for (int requiredLiteral : theory.requiredLiterals()) {
            requiredLiterals.set(requiredLiteral);
            if (!holds(requiredLiteral)) {
                brokenLiterals.set(requiredLiteral);
            }
        }
    }

    /** Starts at the state that the other audit checked last. */
    Audit(Audit other) {
        theory = other.theory;
        requiredLiterals = other.requiredLiterals;
        stateAtoms = BitSet.valueOf(other.stateAtoms.toLongArray());
        brokenLiterals = BitSet.valueOf(other.brokenLiterals.toLongArray());
        falseInputsOfNode = other.falseInputsOfNode.clone();
        valueOfNode = other.valueOfNode.clone();
    }

    /** The required literals that are false where exactly the given atoms are true. Higher numbers are ignored. */
    int[] brokenLiterals(BitSet trueAtoms) {
        BitSet changedAtoms = trueAtoms.get(0, theory.atoms().size());
        changedAtoms.xor(stateAtoms);
        stateAtoms.xor(changedAtoms);
        BitSet doubtfulNodes = new BitSet();
        for (int atom = changedAtoms.nextSetBit(0); atom >= 0; atom = changedAtoms.nextSetBit(atom + 1)) {
            flip(Circuit.node(theory.literal(atom, true)), doubtfulNodes);
        }
        for (int gateNode = doubtfulNodes.nextSetBit(0);
                gateNode >= 0;
                gateNode = doubtfulNodes.nextSetBit(gateNode + 1)) {
            if (valueOfNode[gateNode] != (falseInputsOfNode[gateNode] == 0)) {
                flip(gateNode, doubtfulNodes);
            }
        }
        return brokenLiterals.stream().toArray();
    }

    private boolean holds(int literal) {
        return valueOfNode[Circuit.node(literal)] != Circuit.isNegated(literal);
    }

    private void flip(int node, BitSet doubtfulNodes) {
        valueOfNode[node] = !valueOfNode[node];
        int risenLiteral = Circuit.signed(Circuit.literal(node), valueOfNode[node]);
        int fallenLiteral = Circuit.not(risenLiteral);
        if (requiredLiterals.get(risenLiteral)) {
            brokenLiterals.clear(risenLiteral);
        }
        if (requiredLiterals.get(fallenLiteral)) {
            brokenLiterals.set(fallenLiteral);
        }
        for (int gateNode : theory.readerNodes(risenLiteral)) {
            falseInputsOfNode[gateNode]--;
            doubtfulNodes.set(gateNode);
        }
        for (int gateNode : theory.readerNodes(fallenLiteral)) {
            falseInputsOfNode[gateNode]++;
            doubtfulNodes.set(gateNode);
        }
    }
}
