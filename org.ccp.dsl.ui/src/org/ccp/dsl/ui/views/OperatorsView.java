package org.ccp.dsl.ui.views;

import java.util.Optional;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.operators.CaretActions;
import org.ccp.dsl.ide.operators.OperatorListing;
import org.ccp.dsl.ide.tree.Notice;
import org.ccp.dsl.ui.Icons;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** What each action of the active editor's domain does. */
public final class OperatorsView extends ViewPart {
    public static final String ID = "org.ccp.dsl.ui.operators";

    private static final String AXIOMS_KEY = "axioms";
    private static final String LINK_KEY = "link";

    private final IAction axioms =
            Actions.of("Show Successor State Axioms", IAction.AS_CHECK_BOX, Icons.AXIOMS.descriptor(), this::relist);
    private final IAction link = Actions.of(
            "Link with Editor", IAction.AS_CHECK_BOX, Actions.sharedIcon(ISharedImages.IMG_ELCL_SYNCED), this::relink);
    private final ISelectionListener caretListener = (part, selection) -> followCaret();
    private Text filter;
    private ListingPane pane;
    private CaretLine linked;

    /**
     * The caret's line and the action there. The view follows the caret only when this changes, so typing within a line
     * leaves the view where the user has put it.
     */
    private record CaretLine(ITextEditor editor, int line, Optional<String> action) {}

    @Override
    public void init(IViewSite site, IMemento saved) throws PartInitException {
        super.init(site, saved);
        axioms.setChecked(saved != null && Boolean.TRUE.equals(saved.getBoolean(AXIOMS_KEY)));
        link.setChecked(saved == null || !Boolean.FALSE.equals(saved.getBoolean(LINK_KEY)));
    }

    @Override
    public void saveState(IMemento saved) {
        saved.putBoolean(AXIOMS_KEY, axioms.isChecked());
        saved.putBoolean(LINK_KEY, link.isChecked());
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter by action or atom");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        pane = new ListingPane(parent, getSite().getPage(), Notice.COMPILING, this::followCaret);
        filter.addListener(SWT.Modify, event -> relist());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                setFocus();
            }
        });

        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(axioms);
        tools.add(link);
        Actions.addCommon(getViewSite(), pane);
        getSite().getPage().addPostSelectionListener(caretListener);
        pane.start(lister());
    }

    @Override
    public void setFocus() {
        pane.tree().control().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePostSelectionListener(caretListener);
        super.dispose();
    }

    ListingPane pane() {
        return pane;
    }

    private ListingPane.Lister lister() {
        String words = filter.getText();
        boolean asAxioms = axioms.isChecked();
        return (analysis, cancellation) -> OperatorListing.of(analysis, words, asAxioms, cancellation);
    }

    private void relist() {
        pane.setLister(lister(), !filter.getText().isBlank());
    }

    private void relink() {
        linked = null;
        followCaret();
    }

    private void followCaret() {
        Analysis analysis = pane.currentAnalysis().orElse(null);
        ITextEditor editor = pane.editor().orElse(null);
        if (link.isChecked()
                && analysis != null
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            CaretLine caret =
                    new CaretLine(editor, selection.getStartLine(), CaretActions.at(analysis, selection.getOffset()));
            if (!caret.equals(linked)) {
                linked = caret;
                caret.action().ifPresent(pane::select);
            }
        }
    }
}
