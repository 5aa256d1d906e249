package org.ccp.dsl.ui.problems;

import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.LiveReconciler;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;

/** Shows errors and warnings as the user types. The saved markers are not drawn at all; see plugin.xml. */
public final class ProblemReconciler extends LiveReconciler {
    /** How long to wait for the solver, so that its warnings do not blink with each edit. */
    private static final int SOLVER_GRACE_MILLIS = 400;

    private final Runnable showWithoutSolver = () -> {
        LiveState state = LiveDomain.of(viewer().getDocument()).state();
        if (state.matchesText()) {
            showNow(state);
        }
    };
    private IAnnotationModelExtension parent;
    private LiveProblems problems;

    @Override
    protected void show(LiveState state) {
        Display.getCurrent().timerExec(-1, showWithoutSolver);
        if (state.status() != LiveState.Status.WORKING) {
            showNow(state);
        } else if (state.matchesText()) {
            Display.getCurrent().timerExec(SOLVER_GRACE_MILLIS, showWithoutSolver);
        }
    }

    private void showNow(LiveState state) {
        if (problems == null
                && viewer() instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            parent = model;
            problems = LiveProblems.acquire(model);
        }
        if (problems != null) {
            problems.show(state, viewer().getDocument());
        }
    }

    @Override
    protected void forget() {
        Display.getCurrent().timerExec(-1, showWithoutSolver);
        if (problems != null) {
            problems.release(parent);
            problems = null;
            parent = null;
        }
    }
}
