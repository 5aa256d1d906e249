package org.ccp.compiler.plan;

import java.util.Optional;

/** A search that advances in small steps, so that several can take turns. */
interface StateSearch {
    /** Takes up one more state. Returns whether the search has ended, with a plan or for lack of states. */
    boolean advance();

    /** The operators of the plan, if one has been found. */
    Optional<int[]> plan();

    SearchSpace space();

    /** A measure of the time spent so far. It counts and uses no clock, so that every run gives the same plan. */
    long work();
}
