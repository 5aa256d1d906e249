package org.ccp.compiler.generalize;

/**
 * The steps that each part of the search for one action's operator may take. Each part has its own, so that a hard
 * part does not starve the next.
 */
final class WorkBounds {
    /**
     * The steps for unfolding. This bound applies only if a rule takes part, since only rules can make the formulas
     * explode.
     */
    static final long UNFOLDING = 600_000;

    /**
     * The steps for shortening the unfolded causes. The implicit precondition and the final effects each get as many.
     */
    static final long SHORTENING = 1_500_000;

    /** The steps for proving the candidates for cycles of rules right. Testing them gets as many. */
    static final long PROVING = 3_000_000;

    private WorkBounds() {}
}
