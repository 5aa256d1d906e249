package org.ccp.dsl.ui.live;

import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Runs an analysis as a hidden job. If it takes long, a second job shows progress, and cancelling that one cancels
 * the analysis.
 */
public final class AnalysisJob extends Job {
    static final String NAME = "Compiling the edited CCP domain";

    private static final long QUIET_MILLIS = 700;

    private final Consumer<Cancellation> work;

    public AnalysisJob(Consumer<Cancellation> work) {
        super(NAME);
        this.work = work;
        setSystem(true);
        setPriority(SHORT);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Job progress = Job.create(NAME, this::showProgress);
        progress.schedule(QUIET_MILLIS);
        try {
            work.accept(monitor::isCanceled);
        } finally {
            progress.cancel();
        }
        return Status.OK_STATUS;
    }

    private IStatus showProgress(IProgressMonitor monitor) {
        monitor.beginTask(NAME, IProgressMonitor.UNKNOWN);
        try {
            join(0, monitor);
            return Status.OK_STATUS;
        } catch (OperationCanceledException | InterruptedException cancelled) {
            cancel();
            return Status.CANCEL_STATUS;
        }
    }
}
