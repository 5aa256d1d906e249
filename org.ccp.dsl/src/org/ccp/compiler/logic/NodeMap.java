package org.ccp.compiler.logic;

import java.util.Arrays;

/** Maps some nodes of a circuit to natural numbers. The circuit may still grow. */
public final class NodeMap {
    public static final int ABSENT = -1;

    private int[] valuesPlusOne = new int[16];

    public int get(int node) {
        return node < valuesPlusOne.length ? valuesPlusOne[node] - 1 : ABSENT;
    }

    public boolean has(int node) {
        return get(node) != ABSENT;
    }

    public void put(int node, int value) {
        if (node >= valuesPlusOne.length) {
            valuesPlusOne = Arrays.copyOf(valuesPlusOne, Math.max(node + 1, valuesPlusOne.length * 2));
        }
        valuesPlusOne[node] = value + 1;
    }
}
