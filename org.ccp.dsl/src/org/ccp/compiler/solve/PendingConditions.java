package org.ccp.compiler.solve;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;

/**
 * The changes of one instance with their conditions, which are written when they are first read. Each attempt starts
 * from a new theory, so the text does not depend on what was asked before. The reader supplies that
 * theory, since this object may be kept across edits. Safe to use from any thread.
 */
final class PendingConditions {
    private static final int MILLISECONDS_BETWEEN_CHECKS = 10;

    private final Lock lock = new ReentrantLock();
    private boolean isCheapTried;
    private volatile List<Change> cheap;
    private volatile List<Change> written;

    PendingConditions(boolean isKnownToBeCostly) {
        this.isCheapTried = isKnownToBeCostly;
    }

    /** The changes, if the solver writes them within its budget. */
    Optional<List<Change>> ifCheap(Function<Cancellation, InstanceTheory> newTheory, Cancellation cancellation) {
        if (cheap == null) {
            exclusively(cancellation, () -> tryCheaply(newTheory, cancellation));
        }
        return Optional.ofNullable(cheap);
    }

    /** The changes, in which only the conditions that are too long are missing. */
    List<Change> all(Function<Cancellation, InstanceTheory> newTheory, Cancellation cancellation) {
        if (written == null) {
            exclusively(cancellation, () -> {
                tryCheaply(newTheory, cancellation);
                if (written == null) {
                    written = new InstanceSolver(newTheory.apply(cancellation))
                            .changesByDiagrams()
                            .orElseGet(() -> new InstanceSolver(newTheory.apply(cancellation)).changesAtAnyCost());
                }
            });
        }
        return written;
    }

    private void tryCheaply(Function<Cancellation, InstanceTheory> newTheory, Cancellation cancellation) {
        if (!isCheapTried) {
            cheap = new InstanceSolver(newTheory.apply(cancellation))
                    .changesIfCheap()
                    .orElse(null);
            written = cheap;
            isCheapTried = true;
        }
    }

    /** A reader that waits for another still notices its own cancellation. */
    private void exclusively(Cancellation cancellation, Runnable work) {
        try {
            while (!lock.tryLock(MILLISECONDS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS)) {
                cancellation.check();
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            Workers.call(() -> {
                work.run();
                return this;
            });
        } finally {
            lock.unlock();
        }
    }
}
