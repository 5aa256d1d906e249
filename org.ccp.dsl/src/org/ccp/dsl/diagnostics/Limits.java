package org.ccp.dsl.diagnostics;

import java.util.Locale;

/**
 * The documented limits on a text. Each is checked early, before a text beyond it can exhaust the stack or the
 * heap.
 */
public final class Limits {
    /** The length of a text together with the files that it includes, in UTF-16 units. */
    public static final int CHARACTERS = 2_000_000;

    /** The files that a text includes, directly or through others. */
    public static final int INCLUDED_FILES = 200;

    /** The depth of a formula, and of types that include types. */
    public static final int NESTING = 200;

    /** The objects of all types together; an object counts each time that a type lists or includes it. */
    public static final int OBJECTS = 1_000_000;

    /** The digits of the first or last number of a range. */
    public static final int RANGE_DIGITS = 18;

    /** A number in a cost, and the value of a quantity. Planners count in 32 bits. */
    public static final int COST = 1_000_000_000;

    private Limits() {}

    public static String format(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
