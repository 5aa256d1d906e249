package org.ccp.dsl.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.ccp.dsl.ide.stepping.ChoiceRow;
import org.ccp.dsl.ide.stepping.ChosenMoves;
import org.ccp.dsl.ide.stepping.NoPlanRows;
import org.ccp.dsl.ide.stepping.Session;
import org.ccp.dsl.ide.stepping.StepListing;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Node;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** Runs a problem of the active editor's domain, one action at a time. */
public final class SteppingView extends ViewPart {
    public static final String ID = "org.ccp.dsl.ui.stepping";

    private final Map<IDocument, ChosenMoves> movesByDocument = new WeakHashMap<>();
    private final IAction undo = Actions.of("&Undo Step", IAction.AS_PUSH_BUTTON, null, () -> move(Session::undo));
    private final IAction redo = Actions.of("&Redo Step", IAction.AS_PUSH_BUTTON, null, () -> move(Session::next));
    private StepControls controls;
    private PlanBar planning;
    private PlanFiles files;
    private ListingPane pane;

    /** Why the last search found no plan. It is shown until the steps or the text change. */
    private Optional<NoPlanRows> noPlan = Optional.empty();

    private IDocument document;
    private Listing shown;
    /** The session that the rows show, or a later one if a button has been pressed since they were made. */
    private Optional<Session> session = Optional.empty();

    /** Whether a row has been picked, and the session that results from it is still being computed. */
    private boolean picked;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        controls = new StepControls(parent, this::choose, this::relist, this::move, this::findPlan, this::chooseFile);
        planning = new PlanBar(parent, this::update);
        files = new PlanFiles(planning::complain);
        pane = new ListingPane(parent, getSite().getPage(), "Stepping", () -> {});
        pane.onUpdate(this::update);
        pane.onPick(this::pick);
        Actions.addCommon(getViewSite(), pane);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        pane.start(lister());
    }

    @Override
    public void setFocus() {
        pane.tree().control().setFocus();
    }

    ListingPane pane() {
        return pane;
    }

    boolean isPlanning() {
        return planning.isRunning();
    }

    private ChosenMoves chosenMoves() {
        return movesByDocument.getOrDefault(document, ChosenMoves.START);
    }

    private ListingPane.Lister lister() {
        ChosenMoves chosenMoves = chosenMoves();
        Optional<Session> earlier = session;
        String filter = controls.filter();
        Optional<NoPlanRows> reason = noPlan;
        return (analysis, cancellation) -> {
            Listing listing = StepListing.of(analysis, chosenMoves, earlier, filter, cancellation);
            return reason.map(rows -> rows.above(listing)).orElse(listing);
        };
    }

    private void relist() {
        pane.setLister(lister(), false);
    }

    private void update() {
        if (pane.document().orElse(null) != document) {
            document = pane.document().orElse(null);
            files.cancel();
            session = Optional.empty();
            relist();
        }
        if (pane.shown().orElse(null) != shown) {
            shown = pane.shown().orElse(null);
            picked = false;
            session = pane.shown().map(StepListing.Top::of).flatMap(StepListing.Top::session);
        }
        Optional<StepListing.Top> top = pane.shown().map(StepListing.Top::of);
        controls.showProblems(
                top.map(StepListing.Top::problems).orElse(List.of()),
                top.map(StepListing.Top::chosen).orElse(-1));
        if (current().isEmpty()) {
            planning.clear();
        }
        controls.enable(current(), planning.isRunning());
        undo.setEnabled(current().filter(Session::canUndo).isPresent());
        redo.setEnabled(current().filter(Session::hasNext).isPresent());
    }

    /** The session, if it is of the editor's present text. */
    private Optional<Session> current() {
        return session.filter(now -> pane.currentAnalysis().isPresent());
    }

    /** The session for a button to work on. Empty while a picked row is about to replace it. */
    private Optional<Session> settled() {
        return current().filter(now -> !picked || pane.isSettled());
    }

    private void follow(ChosenMoves chosenMoves) {
        planning.clear();
        files.cancel();
        noPlan = Optional.empty();
        movesByDocument.put(document, chosenMoves);
        relist();
    }

    private void choose(String problem) {
        if (session.filter(now -> now.chosenMoves().problem().equals(problem)).isEmpty()) {
            session = Optional.empty();
            follow(ChosenMoves.of(problem));
        }
    }

    private void move(UnaryOperator<Session> step) {
        settled().map(step).ifPresent(moved -> {
            session = Optional.of(moved);
            picked = false;
            follow(moved.chosenMoves());
        });
    }

    private void pick() {
        Node node = pane.tree().selection().stream().findFirst().orElse(null);
        if (node == null || !(node.row() instanceof ChoiceRow choice)) {
            pane.goToSource();
        } else if (choice.chosenMoves().isEmpty()) {
            pane.tree().toggle(node);
        } else if (current().isPresent()) {
            picked = true;
            follow(choice.chosenMoves().get());
        }
    }

    private void findPlan() {
        if (planning.isRunning()) {
            planning.clear();
        } else {
            settled()
                    .ifPresent(from -> planning.start(from, plan -> follow(from.planned(plan)), impasse -> {
                        noPlan = Optional.of(new NoPlanRows(from, impasse));
                        relist();
                    }));
        }
        update();
    }

    private void chooseFile(int style) {
        settled()
                .flatMap(now -> PlanFiles.choose(getSite().getShell(), now, style))
                .ifPresent(style == SWT.SAVE ? this::save : this::load);
    }

    void load(Path file) {
        settled().ifPresent(now -> files.load(file, now, this::follow));
    }

    void save(Path file) {
        settled().ifPresent(now -> files.save(file, now));
    }

    @Override
    public void dispose() {
        Optional.ofNullable(files).ifPresent(PlanFiles::cancel);
        super.dispose();
    }
}
