package org.ccp.dsl.ui.views;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.ide.planning.PlanRequest;
import org.ccp.dsl.ide.planning.PlanResult;
import org.ccp.dsl.ide.planning.Planning;
import org.ccp.dsl.ide.stepping.Session;
import org.ccp.dsl.ui.preferences.PlannerPreferences;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** Looks for a plan in a job. It shows that it does, and then why there is none; otherwise it takes no room. */
final class PlanBar {
    private static final String SEARCHING = "Looking for a plan\u2026";

    private final Composite bar;
    private final ProgressBar progress;
    private final Label icon;
    private final Label text;
    private final Link settings;
    private final Runnable onEnd;
    private Job running;

    /** @param onEnd called when a search has ended by itself */
    PlanBar(Composite parent, Runnable onEnd) {
        this.onEnd = onEnd;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        icon = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(icon);
        text = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        settings = new Link(bar, SWT.NONE);
        settings.setText("<a>Settings</a>");
        settings.addListener(SWT.Selection, event -> PreferencesUtil.createPreferenceDialogOn(
                        bar.getShell(), PlannerPreferences.PAGE, null, null)
                .open());
        GridDataFactory.swtDefaults().applyTo(settings);
        progress = new ProgressBar(bar, SWT.INDETERMINATE);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(progress);
        bar.addListener(SWT.Dispose, event -> cancel());
        reveal(bar, false);
    }

    boolean isRunning() {
        return running != null;
    }

    /** @param found is given a plan from the session's state, on the UI thread, unless the search is cleared before */
    void start(Session session, Consumer<List<Atom>> found) {
        cancel();
        PlanRequest request = PlannerPreferences.request();
        Display display = bar.getDisplay();
        AtomicReference<PlanResult> result = new AtomicReference<>();
        Job job = Job.create("Looking for a plan", monitor -> {
            monitor.beginTask(SEARCHING, IProgressMonitor.UNKNOWN);
            try {
                result.set(Planning.find(session.analysis(), session.remainder(), request, monitor::isCanceled));
            } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
            }
            return Status.OK_STATUS;
        });
        // A job that is cancelled before it starts never runs, but is done all the same.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> end(job, result.get(), found));
            }
        }));
        running = job;
        show(ISharedImages.IMG_ELCL_SYNCED, SEARCHING, false);
        job.schedule();
    }

    /** Drops the search or its message, which were about a state that has been left. */
    void clear() {
        cancel();
        if (!((GridData) bar.getLayoutData()).exclude) {
            reveal(bar, false);
            bar.getParent().layout(true, true);
        }
    }

    private void cancel() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void end(Job job, PlanResult result, Consumer<List<Atom>> found) {
        if (job != running) {
            return;
        }
        clear();
        if (result instanceof PlanResult.Failure failure) {
            show(
                    ISharedImages.IMG_OBJS_WARN_TSK,
                    describe(failure),
                    failure.reason() != PlanResult.Reason.UNSOLVABLE && failure.reason() != PlanResult.Reason.REFUSED);
        } else if (result instanceof PlanResult.Plan plan && plan.steps().isEmpty()) {
            show(ISharedImages.IMG_OBJS_INFO_TSK, "No plan is needed: the goal holds already.", false);
        } else if (result instanceof PlanResult.Plan plan) {
            found.accept(plan.steps());
        }
        onEnd.run();
    }

    /** The message may start with a name, whose case has to stay. */
    private static String describe(PlanResult.Failure failure) {
        if (failure.reason() == PlanResult.Reason.UNSOLVABLE) {
            return "No plan exists: the goal cannot be reached from this state.";
        }
        return Stream.concat(Stream.of("Find Plan: " + failure.message() + "."), failure.details().stream())
                .collect(Collectors.joining("\n"));
    }

    private void show(String image, String message, boolean settingsMayHelp) {
        icon.setImage(RowLook.shared(image));
        text.setText(LegacyActionTools.escapeMnemonics(message));
        reveal(settings, settingsMayHelp);
        reveal(progress, isRunning());
        reveal(bar, true);
        bar.getParent().layout(true, true);
    }

    private static void reveal(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
    }
}
