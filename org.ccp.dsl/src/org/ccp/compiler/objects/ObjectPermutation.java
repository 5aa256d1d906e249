package org.ccp.compiler.objects;

/** A permutation of the objects, as a short series of swaps. */
public final class ObjectPermutation {
    private final int[] swaps;
    private int length;

    /**
     * A permutation that takes one row to the other. The rows must differ only by an exchange of objects within
     * classes, and then the permutation keeps each object in its class.
     */
    public ObjectPermutation(int[] from, int[] to) {
        swaps = new int[2 * from.length];
        for (int index = 0; index < from.length; index++) {
            int image = apply(from[index]);
            if (image != to[index]) {
                swaps[length++] = image;
                swaps[length++] = to[index];
            }
        }
    }

    public boolean isIdentity() {
        return length == 0;
    }

    public int apply(int object) {
        int image = object;
        for (int at = 0; at < length; at += 2) {
            if (image == swaps[at]) {
                image = swaps[at + 1];
            } else if (image == swaps[at + 1]) {
                image = swaps[at];
            }
        }
        return image;
    }
}
