package org.ccp.dsl.ui.views;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Impasse;
import org.ccp.dsl.ide.planning.PlanRequest;
import org.ccp.dsl.ide.planning.PlanResult;
import org.ccp.dsl.ide.planning.Planning;
import org.ccp.dsl.ide.stepping.PlanMessage;
import org.ccp.dsl.ide.stepping.Session;
import org.ccp.dsl.ui.live.Handover;
import org.ccp.dsl.ui.preferences.PlannerPreferences;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.dialogs.PreferencesUtil;

/**
 * Looks for a plan in a background job. The bar shows that the search is running, and afterwards why it found no
 * plan. With nothing to say, it takes no room.
 */
final class PlanBar {
    private static final String SEARCHING = "Looking for a plan\u2026";

    private final Handover handover = new Handover();
    private final MessageBar bar;
    private final ProgressBar progress;
    private final Runnable onEnd;
    private Job running;

    /** @param onEnd called when a search has ended by itself */
    PlanBar(Composite parent, Runnable onEnd) {
        this.onEnd = onEnd;
        bar = new MessageBar(parent, "Settings", () -> PreferencesUtil.createPreferenceDialogOn(
                        parent.getShell(), PlannerPreferences.PAGE, null, null)
                .open());
        progress = bar.addProgress();
        bar.control().addListener(SWT.Dispose, event -> cancel());
        bar.hide();
    }

    boolean isRunning() {
        return handover.isPending();
    }

    /** One of the listeners is given a plan or the reason that there is none, on the UI thread, unless the search is cleared. */
    void start(Session session, Consumer<List<Atom>> found, Consumer<Impasse> blocked) {
        cancel();
        PlanRequest request = PlannerPreferences.request();
        Executor delivery = handover.expect();
        AtomicReference<PlanResult> result = new AtomicReference<>();
        running = Job.create("Looking for a plan", monitor -> {
            monitor.beginTask(SEARCHING, IProgressMonitor.UNKNOWN);
            try {
                result.set(Planning.find(session.analysis(), session.remainder(), request, monitor::isCanceled));
            } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
            }
            return Status.OK_STATUS;
        });
        // A job that is cancelled before it starts never runs, but is done all the same.
        running.addJobChangeListener(
                IJobChangeListener.onDone(event -> delivery.execute(() -> end(result.get(), found, blocked))));
        show(ISharedImages.IMG_ELCL_SYNCED, SEARCHING, false);
        running.schedule();
    }

    /**
     * Cancels the search or removes its message. Call it when the view leaves the state that the search started from.
     */
    void clear() {
        cancel();
        bar.hide();
    }

    void complain(String message) {
        cancel();
        show(ISharedImages.IMG_OBJS_WARN_TSK, message, false);
    }

    private void cancel() {
        if (isRunning()) {
            handover.cancel();
            running.cancel();
        }
    }

    private void end(PlanResult result, Consumer<List<Atom>> found, Consumer<Impasse> blocked) {

        clear();
        if (result instanceof PlanResult.Failure failure) {
            PlanMessage message = PlanMessage.of(failure);
            show(ISharedImages.IMG_OBJS_WARN_TSK, message.text(), message.settingsMayHelp());
            failure.why().ifPresent(blocked);
        } else if (result instanceof PlanResult.Plan plan && plan.steps().isEmpty()) {
            show(ISharedImages.IMG_OBJS_INFO_TSK, "No plan is needed: the goal holds already.", false);
        } else if (result instanceof PlanResult.Plan plan) {
            found.accept(plan.steps());
            if (plan.cutShort()) {
                show(
                        ISharedImages.IMG_OBJS_INFO_TSK,
                        "The time ran out, so this is the planner's best plan so far.",
                        true);
            }
        }
        onEnd.run();
    }

    private void show(String image, String message, boolean settingsMayHelp) {
        MessageBar.reveal(progress, isRunning());
        bar.show(image, message, settingsMayHelp);
    }
}
