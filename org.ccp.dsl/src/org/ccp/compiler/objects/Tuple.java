package org.ccp.compiler.objects;

import java.util.Arrays;

/** A row of numbers as a key. The array must not change afterwards. */
public record Tuple(int[] values) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Tuple tuple && Arrays.equals(values, tuple.values);
    }

    @Override
    public int hashCode() {
        // Arrays.hashCode gives small numbers in different places the same hash far too often.
        int hash = 0;
        for (int value : values) {
            hash = (hash + value) * 0x9E3779B1;
        }
        return hash;
    }
}
