package org.ccp.compiler.firstorder;

import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;

/** A bound on work, counted in steps that each take about as long as looking up an atom. It serves one thread. */
public final class Effort {
    /** What it costs to build one node of a proposition. */
    public static final int STEPS_TO_BUILD = 10;

    private static final int STEPS_BETWEEN_CHECKS = 4096;

    private final Cancellation cancellation;
    private final long granted;
    private long left;
    private long unchecked;

    /** Ends work whose steps are used up. */
    public static final class ExhaustedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ExhaustedException() {
            super(null, null, false, false);
        }
    }

    public Effort(long steps, Cancellation cancellation) {
        this.granted = steps;
        this.left = steps;
        this.cancellation = cancellation;
    }

    /** Counts the steps, and throws an {@link ExhaustedException} if there were not so many left. */
    public void spend(long steps) {
        left -= steps;
        unchecked += steps;
        if (unchecked >= STEPS_BETWEEN_CHECKS) {
            unchecked = 0;
            cancellation.check();
        }
        if (left < 0) {
            throw new ExhaustedException();
        }
    }

    long granted() {
        return granted;
    }

    boolean isExhausted() {
        return left <= 0;
    }

    /** Runs work that may use at most {@code most} of the remaining steps. Empty if it needed more. */
    <T> Optional<T> attempt(long most, Function<Effort, T> work) {
        cancellation.check();
        Effort part = new Effort(Math.min(most, left), cancellation);
        try {
            return Optional.of(work.apply(part));
        } catch (ExhaustedException exhausted) {
            return Optional.empty();
        } finally {
            left -= part.granted - Math.max(0, part.left);
        }
    }
}
