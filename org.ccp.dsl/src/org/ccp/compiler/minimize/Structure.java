package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.NodeMap;
import org.ccp.compiler.states.InitialStates;

/** Reads a formula about the initial state off the circuit. */
final class Structure {
    private static final int HUGE = 1 << 29;

    private final InitialStates states;
    private final Circuit circuit;
    private final NodeMap sizeOfNode = new NodeMap();

    Structure(InitialStates states) {
        this.states = states;
        this.circuit = states.circuit();
    }

    /** The numbers of the atoms in the formula. A complex atom counts, and so do the atoms of its definition. */
    BitSet atoms(int literal) {
        BitSet atoms = new BitSet();
        addAtoms(Circuit.node(literal), new BitSet(), atoms);
        return atoms;
    }

    private void addAtoms(int node, BitSet visitedNodes, BitSet atoms) {
        if (!visitedNodes.get(node)) {
            visitedNodes.set(node);
            if (isAtom(node)) {
                atoms.set(states.atomOf(node));
            }
            if (!circuit.isVariable(node)) {
                for (int inputLiteral : circuit.inputs(node)) {
                    addAtoms(Circuit.node(inputLiteral), visitedNodes, atoms);
                }
            }
        }
    }

    /** The number of literals in {@link #tree}. A tree shares nothing, so it may be far larger than the circuit. */
    int size(int literal) {
        int node = Circuit.node(literal);
        if (isAtom(node)) {
            return 1;
        }
        if (!sizeOfNode.has(node)) {
            int[] inputLiterals = circuit.inputs(node);
            int total = 0;
            for (int inputLiteral :
                    isDifference(inputLiterals) ? circuit.inputs(Circuit.node(inputLiterals[0])) : inputLiterals) {
                total = Math.min(HUGE, total + size(inputLiteral));
            }
            sizeOfNode.put(node, total);
        }
        return sizeOfNode.get(node);
    }

    GroundCondition tree(int literal) {
        int node = Circuit.node(literal);
        if (isAtom(node)) {
            int atom = states.atomOf(node);
            return new GroundCondition.Leaf(atom, states.atomLiteral(atom) == literal);
        }
        boolean positive = !Circuit.isNegated(literal);
        int[] inputLiterals = circuit.inputs(node);
        if (isDifference(inputLiterals)) {
            int[] sideLiterals = circuit.inputs(Circuit.node(inputLiterals[0]));
            return new GroundCondition.SameValue(
                    tree(sideLiterals[0]), tree(Circuit.signed(sideLiterals[1], !positive)));
        }
        List<GroundCondition> parts = new ArrayList<>();
        for (int inputLiteral : inputLiterals) {
            parts.add(tree(Circuit.signed(inputLiteral, positive)));
        }
        return GroundCondition.join(positive, parts);
    }

    private boolean isAtom(int node) {
        return node != 0 && states.atomOf(node) != NodeMap.ABSENT;
    }

    /** Whether a gate's inputs say "not both, and not neither", which is how a circuit holds an equivalence. */
    private boolean isDifference(int[] inputLiterals) {
        if (inputLiterals.length != 2 || !Arrays.stream(inputLiterals).allMatch(this::isNegatedPair)) {
            return false;
        }
        int[] bothLiterals = circuit.inputs(Circuit.node(inputLiterals[0]));
        int[] neitherLiterals = circuit.inputs(Circuit.node(inputLiterals[1]));
        return bothLiterals[0] == Circuit.not(neitherLiterals[0]) && bothLiterals[1] == Circuit.not(neitherLiterals[1]);
    }

    private boolean isNegatedPair(int literal) {
        int node = Circuit.node(literal);
        return Circuit.isNegated(literal) && !circuit.isVariable(node) && circuit.inputs(node).length == 2;
    }
}
