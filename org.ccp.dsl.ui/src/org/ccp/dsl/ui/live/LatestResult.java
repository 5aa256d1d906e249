package org.ccp.dsl.ui.live;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Computes in the background, and hands only the answer to the latest request to the UI thread. Use it from there. */
public final class LatestResult {
    private final Display display = Display.getCurrent();
    private final Job job;
    private volatile Runnable request;

    public LatestResult(String name) {
        job = Job.createSystem(name, (ICoreRunnable) monitor -> {
            Runnable latest = request;
            if (latest != null) {
                latest.run();
            }
        });
        job.setPriority(Job.INTERACTIVE);
    }

    public <T> void request(Supplier<T> compute, Consumer<T> show) {
        request = new Runnable() {
            @Override
            public void run() {
                T result = compute.get();
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (request == this) {
                            request = null;
                            show.accept(result);
                        }
                    });
                }
            }
        };
        job.schedule();
    }

    public void cancel() {
        request = null;
    }
}
