package org.ccp.dsl.ide.live;

import java.time.Duration;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;

/** What a {@link LiveAnalysis} needs from its front end. Called from any thread, so no method may block. */
public interface LiveHost {
    /** The {@link #budget()} of a user who has chosen none. */
    int DEFAULT_BUDGET_SECONDS = 30;

    /**
     * Runs the work in the background after a delay, giving it the user's wish to cancel.
     *
     * @return what withdraws the work, if it has not begun
     */
    Runnable schedule(Duration delay, Consumer<Cancellation> work);

    /** How long the work on one text may take. */
    Duration budget();

    default long nanoTime() {
        return System.nanoTime();
    }

    /** Says that {@link LiveAnalysis#state()} has a new value. */
    void stateChanged();

    void reportFault(Throwable fault);
}
