package org.ccp.compiler.control;

import java.util.concurrent.CancellationException;

/** Asked often, from any thread, whether long work is still wanted. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isRequested();

    /** Hears, from any thread, how far the work has got. */
    default void reportProgress(long done, long total) {
        // Most callers show no progress.
    }

    /** Ends the work with a {@link CancellationException} if it is no longer wanted. */
    default void check() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }
}
