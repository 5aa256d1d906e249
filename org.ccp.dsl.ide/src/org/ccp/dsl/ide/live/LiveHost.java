package org.ccp.dsl.ide.live;

import java.time.Duration;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.source.TextOrigin;

/** What a {@link LiveAnalysis} needs from its front end. Called from any thread, so no method may block. */
public interface LiveHost {
    /** The {@link #budget()} in seconds, unless the user has chosen another. */
    int DEFAULT_BUDGET_SECONDS = 30;

    /**
     * Runs the work in the background after a delay. The work is given a cancellation that tells it if the user
     * cancels.
     *
     * @return an action that withdraws the work, if it has not begun
     */
    Runnable schedule(Duration delay, Consumer<Cancellation> work);

    /** How long the work on one text may take. */
    Duration budget();

    default long nanoTime() {
        return System.nanoTime();
    }

    /** Where the text comes from, and which other texts are open. */
    default TextOrigin origin() {
        return TextOrigin.NONE;
    }

    /** Says that {@link LiveAnalysis#state()} has a new value. */
    void stateChanged();

    void reportFault(Throwable fault);
}
