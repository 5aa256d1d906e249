package org.ccp.compiler.logic;

/** Collects the edges of a directed graph over ints, and lists them by their source. */
public final class Edges {
    private static final int[] NONE = {};

    private final IntList pairs = new IntList();

    public void add(int source, int target) {
        pairs.add(source);
        pairs.add(target);
    }

    /** The targets of each source below {@code sources}, in the order in which they were added. */
    public int[][] bySource(int sources) {
        int[] counts = new int[sources];
        for (int at = 0; at < pairs.size(); at += 2) {
            counts[pairs.get(at)]++;
        }
        int[][] targets = new int[sources][];
        for (int source = 0; source < sources; source++) {
            targets[source] = counts[source] == 0 ? NONE : new int[counts[source]];
        }
        for (int at = pairs.size() - 2; at >= 0; at -= 2) {
            int source = pairs.get(at);
            targets[source][--counts[source]] = pairs.get(at + 1);
        }
        return targets;
    }
}
