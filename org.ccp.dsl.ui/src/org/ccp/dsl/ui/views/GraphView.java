package org.ccp.dsl.ui.views;

import java.util.Objects;
import java.util.Optional;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.graph.GraphFocus;
import org.ccp.dsl.ide.graph.GraphScene;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.tree.Notice;
import org.ccp.dsl.ui.Icons;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** The causal graph of the active editor's domain, with the paths of what is selected in any view. */
public final class GraphView extends ViewPart {
    public static final String ID = "org.ccp.dsl.ui.graph";

    private static final String FOCUS_KEY = "focus";

    private final IAction focusing =
            Actions.of("Focus on Selection", IAction.AS_CHECK_BOX, Icons.FOCUS.descriptor(), this::refocus);
    private final ViewWork work = new ViewWork();
    private ActiveDomain domain;
    private NoticeBar notice;
    private GraphCanvas canvas;
    private SceneRequest requested;
    private LiveState.Status drawn = LiveState.Status.WORKING;

    private record SceneRequest(Analysis analysis, GraphFocus focus) {}

    @Override
    public void init(IViewSite site, IMemento saved) throws PartInitException {
        super.init(site, saved);
        focusing.setChecked(saved == null || !Boolean.FALSE.equals(saved.getBoolean(FOCUS_KEY)));
    }

    @Override
    public void saveState(IMemento saved) {
        saved.putBoolean(FOCUS_KEY, focusing.isChecked());
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        notice = new NoticeBar(parent, this::retry, stale -> canvas.setStale(stale));
        canvas = new GraphCanvas(parent);
        domain = new ActiveDomain(getSite().getPage(), this::switchDomain, this::update);
        new GraphGestures(canvas, this::select, domain::reveal).install();
        SharedFocus.watch(canvas.control(), this::update);
        canvas.control().addListener(SWT.Dispose, event -> {
            domain.stop();
            work.cancel();
        });
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(focusing);
        tools.add(button("Zoom In", Icons.ZOOM_IN, () -> canvas.zoom(GraphCanvas.ZOOM_STEP)));
        tools.add(button("Zoom Out", Icons.ZOOM_OUT, () -> canvas.zoom(1 / GraphCanvas.ZOOM_STEP)));
        tools.add(button("Fit", Icons.FIT, canvas::fit));
        refocus();
        domain.start();
        update();
    }

    private static IAction button(String text, Icons icon, Runnable command) {
        return Actions.of(text, IAction.AS_PUSH_BUTTON, icon.descriptor(), command);
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    GraphCanvas canvas() {
        return canvas;
    }

    /** Whether all work for the present text and selection has ended. */
    boolean isSettled() {
        return !work.isRunning()
                && domain.live()
                        .map(LiveDomain::state)
                        .map(state -> state.status() != LiveState.Status.WORKING
                                && Objects.equals(requestFor(state), requested))
                        .orElse(true);
    }

    private void refocus() {
        canvas.setFocusing(focusing.isChecked());
    }

    private void select(GraphFocus focus) {
        domain.document().ifPresent(document -> SharedFocus.set(document, focus));
    }

    private void switchDomain() {
        work.cancel();
        requested = null;
        canvas.show(null);
        notice.show(new Notice(Notice.Tone.PLAIN, "", false));
        update();
    }

    private SceneRequest requestFor(LiveState state) {
        return state.lastCompiled()
                .map(analysis -> new SceneRequest(
                        analysis, SharedFocus.of(domain.document().orElseThrow())))
                .orElse(null);
    }

    private void update() {
        LiveState state = domain.live().map(LiveDomain::state).orElse(null);
        if (state == null) {
            notice.show(Notice.NO_EDITOR);
            return;
        }
        SceneRequest request = requestFor(state);
        if (request != null && !request.equals(requested)) {
            startWork(request);
        }
        notice.show(Notice.of(
                state,
                drawn,
                "Drawing",
                canvas.scene().map(GraphScene::summary).orElse(""),
                canvas.picture().isPresent()));
    }

    private void startWork(SceneRequest request) {
        Optional<GraphScene> known = canvas.scene().filter(scene -> scene.analysis() == request.analysis());
        requested = request;
        drawn = LiveState.Status.WORKING;
        work.start(
                cancellation -> known.orElseGet(() -> GraphScene.of(request.analysis(), cancellation))
                        .focused(request.focus(), cancellation),
                scene -> {
                    canvas.show(scene);
                    end(LiveState.Status.CURRENT);
                },
                this::end);
    }

    private void end(LiveState.Status status) {
        drawn = status;
        update();
    }

    private void retry() {
        domain.live()
                .filter(live -> live.state().status() != LiveState.Status.CURRENT)
                .ifPresent(LiveDomain::restart);
        requested = null;
        update();
    }
}
