package org.ccp.compiler.states;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Lets a caller give up on work that keeps the solver busy for too long. A turn is a call of the solver, or a run of
 * steps within one, and costs a unit for each node that the solver has seen. No clock is involved, so the same work
 * always ends the same way.
 */
public final class SolverBudget {
    private static final long UNITS = 60_000;

    /** The first turns for each subject are free, so that many easy questions never use the budget up. */
    private static final int FREE_TURNS = 8;

    private static final long UNLIMITED = Long.MAX_VALUE;

    private long unitsLeft = UNLIMITED;
    private int freeTurnsLeft;

    static final class OverBudgetException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    SolverBudget() {}

    /** The result of the work; empty if it costs too much. */
    public <T> Optional<T> within(Supplier<T> work) {
        try {
            return Optional.of(run(UNITS, work));
        } catch (OverBudgetException gaveUp) {
            return Optional.empty();
        }
    }

    /** Runs work that does not count, and is never given up. */
    public <T> T without(Supplier<T> work) {
        return run(UNLIMITED, work);
    }

    private <T> T run(long units, Supplier<T> work) {
        long outerUnits = unitsLeft;
        unitsLeft = units;
        changeSubject();
        try {
            return work.get();
        } finally {
            unitsLeft = outerUnits;
        }
    }

    void changeSubject() {
        freeTurnsLeft = FREE_TURNS;
    }

    /** Pays for a turn. Returns false if the budget is used up. */
    boolean spend(int nodes) {
        if (freeTurnsLeft > 0) {
            freeTurnsLeft--;
        } else {
            unitsLeft -= nodes;
        }
        return unitsLeft >= 0;
    }
}
