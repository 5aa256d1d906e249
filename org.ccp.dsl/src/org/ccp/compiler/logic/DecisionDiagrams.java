package org.ccp.compiler.logic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ccp.compiler.control.Cancellation;

/**
 * Reduced ordered binary decision diagrams for the formulas of a circuit. As in a {@link Circuit}, a function is a
 * literal, so {@link Circuit#not} negates it and the constants are the same. Equal functions are the same literal.
 * Variables are ordered as they are first met, which keeps those of one rule together.
 */
public final class DecisionDiagrams {
    private static final int MOST_NODES = 1 << 20;
    private static final int STEPS_BETWEEN_CHECKS = 4096;

    private final Circuit circuit;
    private final Cancellation cancellation;
    private final NodeMap functionOfCircuitNode = new NodeMap();
    private final IntList labelOfLevel = new IntList();

    /** Three numbers for each node: its level, and its functions for false and for true. The last is never negated. */
    private int[] nodes = new int[3 * 1024];

    private int[] nodesByHash = new int[2 * 1024];

    /** Three numbers for each remembered conjunction: its sides and its result. A new entry replaces an old one. */
    private int[] conjunctions = new int[3 * 1024];

    private int size = 1;
    private int steps;

    /** The diagrams have outgrown the memory that they may take. */
    public static final class TooManyNodesException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public DecisionDiagrams(Circuit circuit, Cancellation cancellation) {
        this.circuit = circuit;
        this.cancellation = cancellation;
        nodes[0] = Integer.MAX_VALUE;
    }

    /** The function of a literal of the circuit. */
    public int of(int circuitLiteral) {
        int node = Circuit.node(circuitLiteral);
        if (!functionOfCircuitNode.has(node)) {
            int function = Circuit.TRUE;
            if (circuit.isVariable(node)) {
                labelOfLevel.add(circuit.label(node));
                function = choice(labelOfLevel.size() - 1, Circuit.FALSE, Circuit.TRUE);
            } else {
                for (int inputLiteral : circuit.inputs(node)) {
                    function = and(function, of(inputLiteral));
                }
            }
            functionOfCircuitNode.put(node, function);
        }
        return Circuit.signed(functionOfCircuitNode.get(node), !Circuit.isNegated(circuitLiteral));
    }

    public int and(int left, int right) {
        if (left > right) {
            return and(right, left);
        }
        if (left == Circuit.TRUE || left == right) {
            return right;
        }
        if (left == Circuit.FALSE || left == Circuit.not(right)) {
            return Circuit.FALSE;
        }
        int entry = entry(left, right);
        if (conjunctions[entry] == left && conjunctions[entry + 1] == right) {
            return conjunctions[entry + 2];
        }
        int level = Math.min(level(left), level(right));
        int result = choice(
                level,
                and(given(left, level, false), given(right, level, false)),
                and(given(left, level, true), given(right, level, true)));
        entry = entry(left, right);
        conjunctions[entry] = left;
        conjunctions[entry + 1] = right;
        conjunctions[entry + 2] = result;
        return result;
    }

    public int or(int left, int right) {
        return Circuit.not(and(Circuit.not(left), Circuit.not(right)));
    }

    /** Holds where some values of the variables with the chosen labels satisfy the function. */
    public int forget(int function, IntPredicate isForgottenLabel) {
        return forget(function, isForgottenLabel, new NodeMap());
    }

    private int forget(int function, IntPredicate isForgottenLabel, NodeMap known) {
        if (Circuit.isConstant(function)) {
            return function;
        }
        if (!known.has(function)) {
            int level = level(function);
            int ifFalse = forget(given(function, level, false), isForgottenLabel, known);
            int ifTrue = forget(given(function, level, true), isForgottenLabel, known);
            known.put(
                    function,
                    isForgottenLabel.test(label(level)) ? or(ifFalse, ifTrue) : choice(level, ifFalse, ifTrue));
        }
        return known.get(function);
    }

    /** The place in the order of the function's first variable. A constant comes after all variables. */
    public int level(int function) {
        return nodes[3 * Circuit.node(function)];
    }

    /** The circuit's label for the variable at the level. */
    public int label(int level) {
        return labelOfLevel.get(level);
    }

    /** The function with a value put for the variable at the level. It must have no earlier variable. */
    public int given(int function, int level, boolean value) {
        int start = 3 * Circuit.node(function);
        return nodes[start] == level ? nodes[start + (value ? 2 : 1)] ^ (function & 1) : function;
    }

    /** The function that the variable at the level picks from two, which must have only later variables. */
    public int choice(int level, int ifFalse, int ifTrue) {
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            cancellation.check();
        }
        if (ifFalse == ifTrue) {
            return ifTrue;
        }
        if (Circuit.isNegated(ifTrue)) {
            return Circuit.not(choice(level, Circuit.not(ifFalse), Circuit.not(ifTrue)));
        }
        int bucket = bucket(level, ifFalse, ifTrue);
        if (nodesByHash[bucket] != 0) {
            return Circuit.literal(nodesByHash[bucket]);
        }
        int node = size++;
        nodesByHash[bucket] = node;
        nodes[3 * node] = level;
        nodes[3 * node + 1] = ifFalse;
        nodes[3 * node + 2] = ifTrue;
        if (3 * size == nodes.length) {
            grow();
        }
        return Circuit.literal(node);
    }

    /** The bucket that holds such a node, or else the free one for it. */
    private int bucket(int level, int ifFalse, int ifTrue) {
        int mask = nodesByHash.length - 1;
        int bucket = hash(hash(level, ifFalse), ifTrue) & mask;
        while (nodesByHash[bucket] != 0) {
            int start = 3 * nodesByHash[bucket];
            if (nodes[start] == level && nodes[start + 1] == ifFalse && nodes[start + 2] == ifTrue) {
                break;
            }
            bucket = bucket + 1 & mask;
        }
        return bucket;
    }

    private int entry(int left, int right) {
        return 3 * (hash(left, right) & nodesByHash.length / 2 - 1);
    }

    private static int hash(int one, int other) {
        int hash = (one * 0x85EBCA6B + other) * 0x9E3779B1;
        return hash ^ hash >>> 15;
    }

    private void grow() {
        if (size >= MOST_NODES) {
            throw new TooManyNodesException();
        }
        nodes = Arrays.copyOf(nodes, 4 * nodes.length);
        conjunctions = new int[nodes.length];
        nodesByHash = new int[4 * nodesByHash.length];
        for (int node = 1; node < size; node++) {
            nodesByHash[bucket(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2])] = node;
        }
    }
}
