package org.ccp.dsl.ui.live;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Does quick work in the background, and shows only the answer to the latest request. Use it from the UI thread. */
public final class LatestResult {
    private final Handover handover = new Handover();
    private final Job job;
    private final AtomicReference<Runnable> request = new AtomicReference<>();

    public LatestResult(String name) {
        job = Job.createSystem(name, (ICoreRunnable) monitor -> {
            Runnable latest = request.getAndSet(null);
            if (latest != null) {
                latest.run();
            }
        });
        job.setPriority(Job.INTERACTIVE);
    }

    public <T> void request(Supplier<T> compute, Consumer<T> show) {
        Executor delivery = handover.expect();
        request.set(() -> {
            T result = compute.get();
            delivery.execute(() -> show.accept(result));
        });
        job.schedule();
    }

    public void cancel() {
        request.set(null);
        handover.cancel();
    }
}
