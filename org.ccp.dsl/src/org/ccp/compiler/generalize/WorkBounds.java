package org.ccp.compiler.generalize;

/**
 * The steps that each part of the search for one action's operator may take. Each part has its own, so that a hard
 * part does not starve the next.
 */
final class WorkBounds {
    /** Writing out formulas. It applies only where a rule takes part, since only rules can make them explode. */
    static final long UNFOLDING = 600_000;

    /** Shortening what has been unfolded, and likewise the implicit precondition and the final effects. */
    static final long SHORTENING = 1_500_000;

    /** Proving candidates for cycles of rules right, and likewise testing them. */
    static final long PROVING = 3_000_000;

    private WorkBounds() {}
}
