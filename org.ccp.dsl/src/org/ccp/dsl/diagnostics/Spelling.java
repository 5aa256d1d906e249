package org.ccp.dsl.diagnostics;

import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt name was probably meant to be. */
public final class Spelling {
    /**
     * The most unknown names in one file for which we look for a similar name. Each search reads all declarations, so
     * their number has to be bounded.
     */
    public static final int SEARCHES = 50;

    private static final int LENGTH_FOR_ONE_SLIP = 3;
    private static final int LENGTH_FOR_TWO_SLIPS = 8;
    private static final int LONGEST_NAME = 100;

    private Spelling() {}

    /** The first of the closest candidates, if it is close enough. A change of case costs nothing. */
    public static Optional<String> nearest(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String typed = name.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            int allowed = Math.min(slipsAllowed(Math.max(name.length(), candidate.length())), bestDistance - 1);
            if (Math.abs(name.length() - candidate.length()) <= allowed) {
                int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
                if (distance <= allowed) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static int slipsAllowed(int length) {
        if (length >= LENGTH_FOR_TWO_SLIPS) {
            return 2;
        }
        return length >= LENGTH_FOR_ONE_SLIP ? 1 : 0;
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                cost[i][j] = i == 0 || j == 0 ? i + j : cheapestStep(from, to, cost, i, j);
            }
        }
        return cost[from.length()][to.length()];
    }

    private static int cheapestStep(String from, String to, int[][] cost, int i, int j) {
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        int best = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        boolean swapped =
                i > 1 && j > 1 && from.charAt(i - 1) == to.charAt(j - 2) && from.charAt(i - 2) == to.charAt(j - 1);
        return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
    }
}
