package org.ccp.dsl.ui.views;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.live.AnalysisJob;
import org.ccp.dsl.ui.live.Handover;
import org.ccp.dsl.ui.live.TimeBudget;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;

/** Does one piece of a view's work at a time, off the UI thread and within the time budget. */
final class ViewWork {
    private final Handover handover = new Handover();
    private Job running;

    /**
     * Starts new work in place of any that is under way. When it ends, one of the two callbacks is called on the UI
     * thread, unless this work has been replaced in turn.
     */
    <T> void start(Function<Cancellation, T> work, Consumer<T> done, Consumer<LiveState.Status> stopped) {
        cancel();
        Executor delivery = handover.expect();
        running = new AnalysisJob(cancellation -> delivery.execute(attempt(work, cancellation, done, stopped)));
        running.schedule();
    }

    boolean isRunning() {
        return handover.isPending();
    }

    void cancel() {
        if (isRunning()) {
            handover.cancel();
            running.cancel();
        }
    }

    private static <T> Runnable attempt(
            Function<Cancellation, T> work, Cancellation byUser, Consumer<T> done, Consumer<LiveState.Status> stopped) {

        try {
            T result = work.apply(new Deadline(TimeBudget.get(), byUser));
            return () -> done.accept(result);
        } catch (CancellationException ended) {
            LiveState.Status why = byUser.isRequested() ? LiveState.Status.CANCELLED : LiveState.Status.OUT_OF_TIME;
            return () -> stopped.accept(why);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            ILog.of(ViewWork.class).error("Internal fault while listing the rows of a view", fault);
            return () -> stopped.accept(LiveState.Status.FAILED);
        }
    }
}
