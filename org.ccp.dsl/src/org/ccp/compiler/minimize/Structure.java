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
    private final NodeMap sizes = new NodeMap();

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

    private void addAtoms(int node, BitSet visited, BitSet atoms) {
        if (!visited.get(node)) {
            visited.set(node);
            if (isAtom(node)) {
                atoms.set(states.atomOf(node));
            }
            if (!circuit.isVariable(node)) {
                for (int input : circuit.inputs(node)) {
                    addAtoms(Circuit.node(input), visited, atoms);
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
        if (!sizes.has(node)) {
            int[] inputs = circuit.inputs(node);
            int total = 0;
            for (int input : isDifference(inputs) ? circuit.inputs(Circuit.node(inputs[0])) : inputs) {
                total = Math.min(HUGE, total + size(input));
            }
            sizes.put(node, total);
        }
        return sizes.get(node);
    }

    GroundCondition tree(int literal) {
        int node = Circuit.node(literal);
        if (isAtom(node)) {
            int atom = states.atomOf(node);
            return new GroundCondition.Leaf(atom, states.atom(atom) == literal);
        }
        boolean positive = !Circuit.isNegated(literal);
        int[] inputs = circuit.inputs(node);
        if (isDifference(inputs)) {
            int[] sides = circuit.inputs(Circuit.node(inputs[0]));
            return new GroundCondition.SameValue(tree(sides[0]), tree(Circuit.signed(sides[1], !positive)));
        }
        List<GroundCondition> parts = new ArrayList<>();
        for (int input : inputs) {
            parts.add(tree(Circuit.signed(input, positive)));
        }
        return GroundCondition.join(positive, parts);
    }

    private boolean isAtom(int node) {
        return node != 0 && states.atomOf(node) != NodeMap.ABSENT;
    }

    /** Whether a gate's inputs say "not both, and not neither", which is how a circuit holds an equivalence. */
    private boolean isDifference(int[] inputs) {
        if (inputs.length != 2 || !Arrays.stream(inputs).allMatch(this::isNegatedPair)) {
            return false;
        }
        int[] both = circuit.inputs(Circuit.node(inputs[0]));
        int[] neither = circuit.inputs(Circuit.node(inputs[1]));
        return both[0] == Circuit.not(neither[0]) && both[1] == Circuit.not(neither[1]);
    }

    private boolean isNegatedPair(int literal) {
        int node = Circuit.node(literal);
        return Circuit.isNegated(literal) && !circuit.isVariable(node) && circuit.inputs(node).length == 2;
    }
}
