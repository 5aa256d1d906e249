package org.ccp.dsl.ui.views;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.live.AnalysisJob;
import org.ccp.dsl.ui.live.TimeBudget;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Does one piece of a view's work at a time, off the UI thread and within the time budget. */
final class ViewWork {
    private final Display display;
    private Job running;
    private Object ticket;

    ViewWork(Display display) {
        this.display = display;
    }

    /** Replaces the work under way. One of the callbacks is then called on the UI thread, unless this is replaced too. */
    <T> void start(Function<Cancellation, T> work, Consumer<T> done, Consumer<LiveState.Status> stopped) {
        cancel();
        Object own = new Object();
        ticket = own;
        running = new AnalysisJob(cancellation -> {
            Runnable outcome = attempt(work, cancellation, done, stopped);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (ticket == own) {
                        ticket = null;
                        outcome.run();
                    }
                });
            }
        });
        running.schedule();
    }

    boolean isRunning() {
        return ticket != null;
    }

    void cancel() {
        if (isRunning()) {
            ticket = null;
            running.cancel();
        }
    }

    private static <T> Runnable attempt(
            Function<Cancellation, T> work, Cancellation byUser, Consumer<T> done, Consumer<LiveState.Status> stopped) {
        long deadline = System.nanoTime() + TimeBudget.get().toNanos();
        try {
            T result = work.apply(() -> byUser.isRequested() || System.nanoTime() - deadline > 0);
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
