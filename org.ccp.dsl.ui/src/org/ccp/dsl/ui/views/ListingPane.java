package org.ccp.dsl.ui.views;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.graph.GraphFocus;
import org.ccp.dsl.ide.graph.RowFocus;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.tree.Folds;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.Notice;
import org.ccp.dsl.ide.tree.PendingRows;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;

/** A notice and a tree that keep up with the active editor's domain. */
final class ListingPane {
    private final ActiveDomain domain;
    private final NoticeBar notice;
    private final RowTree tree;
    private final ViewWork work = new ViewWork();
    private final ViewWork jump = new ViewWork();
    private final PendingRowWork pendingWork;
    private final String workName;
    private final Runnable onShown;
    private final Map<IDocument, Viewpoint> viewpoints = new WeakHashMap<>();
    private Viewpoint viewpoint = new Viewpoint();
    private Runnable onUpdate = () -> {};
    private Runnable onPick = this::goToSource;
    private Lister lister;
    private Folds passingFolds;
    private ListingRequest requested;
    private ListingRequest answered;
    private Listing shown;
    private LiveState.Status listed = LiveState.Status.WORKING;

    /** Makes a view's rows from an analysis that has a compilation, off the UI thread. */
    @FunctionalInterface
    interface Lister {
        Listing list(Analysis analysis, Cancellation cancellation);
    }

    private record ListingRequest(Analysis analysis, Lister lister) {}

    /** What is kept for a document while another editor is active. */
    private static final class Viewpoint {
        private final Folds folds = new Folds();
        private final PendingRows pendingRows = new PendingRows();
        private RowTree.TreePosition place = RowTree.TreePosition.START;
    }

    /**
     * @param workName what the notice calls the making of rows
     * @param onShown called when new rows have appeared
     */
    ListingPane(Composite parent, IWorkbenchPage page, String workName, Runnable onShown) {
        this.workName = workName;
        this.onShown = onShown;
        notice = new NoticeBar(parent, this::retry, stale -> tree().setStale(stale));
        tree = new RowTree(parent, this::loadOpenRows);
        pendingWork = new PendingRowWork(this::startWork);
        domain = new ActiveDomain(page, this::switchDomain, this::update);
        tree.control().addListener(SWT.Selection, event -> shareSelection());
        tree.control().addListener(SWT.DefaultSelection, event -> onPick.run());
        tree.control().addListener(SWT.Dispose, event -> {
            domain.stop();
            work.cancel();
            jump.cancel();
            pendingWork.cancel();
        });
    }

    void start(Lister first) {
        lister = first;
        domain.start();
        update();
    }

    /**
     * Changes how the rows are made, and lists them again.
     *
     * @param passing whether these rows are temporary, as with a filter; they then get folds of their own, so that the
     *     user's folds stay as they were
     */
    void setLister(Lister next, boolean passing) {
        lister = next;
        passingFolds = passing ? new Folds() : null;
        update();
    }

    /** Calls back whenever the editor, its text or the rows may have changed. */
    void onUpdate(Runnable listener) {
        onUpdate = listener;
    }

    /** Replaces what a double click or Enter does, which is to go to the source. */
    void onPick(Runnable listener) {
        onPick = listener;
    }

    Optional<Listing> shown() {
        return Optional.ofNullable(shown);
    }

    Optional<IDocument> document() {
        return domain.document();
    }

    RowTree tree() {
        return tree;
    }

    Optional<ITextEditor> editor() {
        return domain.editor();
    }

    /** The analysis that the rows are of, if it is of the editor's present text. */
    Optional<Analysis> currentAnalysis() {
        return domain.live()
                .flatMap(LiveDomain::current)
                .filter(current -> shown != null && shown.analysis() == current);
    }

    /** Whether all work for the present text and settings has ended, apart from the work on pending rows. */
    boolean isSettled() {
        return !work.isRunning()
                && !jump.isRunning()
                && domain.live()
                        .map(LiveDomain::state)
                        .map(state -> state.status() != LiveState.Status.WORKING
                                && Objects.equals(requestFor(state), requested))
                        .orElse(true);
    }

    void goToSource() {
        if (shown == null || tree.selection().isEmpty()) {
            return;
        }
        Listing listing = shown;
        Node node = tree.selection().get(0);
        jump.cancel();
        node.row()
                .source()
                .ifPresentOrElse(
                        span -> reveal(listing, span),
                        () -> jump.start(
                                node::source,
                                found -> found.ifPresent(span -> reveal(listing, span)),
                                status -> tree.control().getDisplay().beep()));
    }

    private void reveal(Listing listing, Span source) {
        domain.reveal(listing.analysis(), source);
    }

    /** Opens and selects the top row with a key, unless the selection is within that row already. */
    void select(String key) {
        tree.reveal(key);
        shareSelection();
    }

    private void shareSelection() {
        domain.document()
                .ifPresent(document -> SharedFocus.set(
                        document,
                        tree.selection().stream().findFirst().map(RowFocus::of).orElse(GraphFocus.NONE)));
    }

    private void switchDomain() {
        if (shown != null) {
            viewpoint.place = tree.place();
        }
        viewpoint = domain.document()
                .map(document -> viewpoints.computeIfAbsent(document, key -> new Viewpoint()))
                .orElseGet(Viewpoint::new);
        work.cancel();
        jump.cancel();
        pendingWork.cancel();
        requested = null;
        answered = null;
        shown = null;
        tree.clear();
        notice.show(new Notice(Notice.Tone.PLAIN, "", false));
        update();
    }

    private void update() {
        catchUp();
        onUpdate.run();
    }

    private void catchUp() {
        LiveState state = domain.live().map(LiveDomain::state).orElse(null);
        if (state == null) {
            notice.show(Notice.NO_EDITOR);
            return;
        }
        ListingRequest request = requestFor(state);
        if (request != null && !request.equals(requested)) {
            requested = request;
            startWork();
        }
        notice.show(Notice.of(state, listed, workName, Optional.ofNullable(shown)));
        // Pending rows are finished only after all other work, and an edit cancels that at once.
        if (state.status() == LiveState.Status.WORKING || answered == null || !answered.equals(requested)) {
            pendingWork.cancel();
        } else if (listed == LiveState.Status.CURRENT && !work.isRunning()) {
            pendingWork.resume(viewpoint.pendingRows, shown.root(), folds());
        }
    }

    private Folds folds() {
        return passingFolds == null ? viewpoint.folds : passingFolds;
    }

    private ListingRequest requestFor(LiveState state) {
        return state.lastCompiled()
                .map(analysis -> new ListingRequest(analysis, lister))
                .orElse(null);
    }

    /**
     * Makes the rows for the latest request, unless they are shown already, and loads the children of the open rows.
     */
    private void startWork() {
        ListingRequest request = requested;
        Listing known = request.equals(answered) ? shown : null;
        Folds folds = folds();
        PendingRows pendingRows = viewpoint.pendingRows;
        Set<String> inSight = known == null ? place().inSight() : Set.of();
        listed = known == null ? LiveState.Status.WORKING : LiveState.Status.CURRENT;
        work.start(
                cancellation -> {
                    Listing listing = known == null ? request.lister().list(request.analysis(), cancellation) : known;
                    folds.unfold(listing.root(), inSight, cancellation);
                    pendingRows.fillIn(listing.root(), folds);
                    folds.unfold(listing.root(), inSight, cancellation);
                    return listing;
                },
                listing -> show(request, listing, folds),
                status -> {
                    listed = status;
                    update();
                });
    }

    private void show(ListingRequest request, Listing listing, Folds folds) {
        RowTree.TreePosition place = place();
        answered = request;
        shown = listing;
        listed = LiveState.Status.CURRENT;
        tree.show(listing.root(), folds, place);
        update();
        onShown.run();
    }

    private RowTree.TreePosition place() {
        return shown == null ? viewpoint.place : tree.place();
    }

    /**
     * Loads the children of open rows. If work is under way there is no need: it ends by showing its rows, and the tree
     * then asks again for any that are missing.
     */
    private void loadOpenRows() {
        if (!work.isRunning()) {
            startWork();
        }
    }

    private void retry() {
        domain.live()
                .filter(live -> live.state().status() != LiveState.Status.CURRENT)
                .ifPresent(LiveDomain::restart);
        if (requested != null) {
            startWork();
        }
        update();
    }
}
