package org.ccp.dsl.ui.live;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.swt.widgets.Display;

/** Gets at the analysis of the present text without ever making the UI thread wait. */
public final class AnalysisAccess {
    private AnalysisAccess() {}

    /**
     * The analysis for a pop-up. Most pop-ups ask from a thread of their own, and there this waits for the analysis. On
     * the UI thread it does not wait, so the result may be empty, as it is if the wait is cancelled.
     */
    public static Optional<Analysis> forPopup(IDocument document) {
        if (document == null) {
            return Optional.empty();
        }
        LiveDomain domain = LiveDomain.of(document);
        if (Display.getCurrent() != null) {
            return domain.current();
        }
        try {
            return Optional.of(domain.awaitChecked(Thread.currentThread()::isInterrupted));
        } catch (CancellationException cancelled) {
            return Optional.empty();
        }
    }

    /** Asks a service in the background, and uses the answer on the UI thread if the text is still the same. */
    public static <T> Job ask(String task, IDocument document, Function<Analysis, T> service, Consumer<T> use) {
        return search(task, document, (analysis, cancellation) -> service.apply(analysis), use);
    }

    /** As {@link #ask}, for a service that may take long and can be cancelled. */
    public static <T> Job search(
            String task, IDocument document, BiFunction<Analysis, Cancellation, T> service, Consumer<T> use) {
        LiveDomain domain = LiveDomain.of(document);
        Display display = Display.getCurrent();
        long stamp = stamp(document);
        Job job = Job.create(task, monitor -> {
            try {
                T answer = service.apply(domain.awaitChecked(monitor::isCanceled), monitor::isCanceled);
                if (!display.isDisposed() && !monitor.isCanceled()) {
                    display.asyncExec(() -> {
                        if (stamp(document) == stamp) {
                            use.accept(answer);
                        }
                    });
                }
                return Status.OK_STATUS;
            } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
            }
        });
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
        return job;
    }

    private static long stamp(IDocument document) {
        return ((IDocumentExtension4) document).getModificationStamp();
    }
}
