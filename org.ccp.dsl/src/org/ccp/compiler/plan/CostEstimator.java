package org.ccp.compiler.plan;

/** Gives lower bounds on the cost of reaching the goal. */
interface CostEstimator {
    /** The estimate for a state from which the goal cannot be reached. */
    long DEAD_END = Long.MAX_VALUE;

    long estimate(long[] state);

    /** An estimator for the successors of one state, which may make use of what they have in common. */
    SuccessorEstimator after(long[] state);

    /** How many links and facts it has looked at so far. */
    long work();

    /** Estimates the state that an operator leads to. */
    @FunctionalInterface
    interface SuccessorEstimator {
        long estimate(int operator, long[] next);
    }
}
