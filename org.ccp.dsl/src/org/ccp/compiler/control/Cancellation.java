package org.ccp.compiler.control;

import java.util.concurrent.CancellationException;

/** Asked often, from any thread, whether long work is still wanted. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isRequested();

    /** Ends the work with a {@link CancellationException} if it is no longer wanted. */
    default void check() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }
}
