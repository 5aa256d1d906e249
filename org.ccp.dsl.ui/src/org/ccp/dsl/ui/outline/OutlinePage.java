package org.ccp.dsl.ui.outline;

import java.util.List;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.ccp.dsl.ui.live.LatestResult;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.LiveReconciler;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The Outline view's page for one editor. It follows the caret, and the editor follows its selection. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final IPostSelectionProvider caret;
    private final OutlineContent content = new OutlineContent();
    private final LatestResult outlining = new LatestResult("Outlining a CCP domain");
    private final ISelectionChangedListener caretListener = event -> followCaret();
    private final Updater updater = new Updater();
    private Analysis shown;
    private boolean updating;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
        caret = (IPostSelectionProvider) editor.getSelectionProvider();
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setComparer(content);
        tree.setContentProvider(content);
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineLabels()));
        tree.setInput(editor);
        tree.addOpenListener(event -> editor.getSite().getPage().activate(editor));
        getSite().getActionBars().getToolBarManager().add(collapseAll());
        caret.addPostSelectionChangedListener(caretListener);
        updater.install(editor.getAdapter(ITextViewer.class));
        tree.getTree().addDisposeListener(event -> {
            caret.removePostSelectionChangedListener(caretListener);
            updater.uninstall();
        });
    }

    private Action collapseAll() {
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        return new Action("Collapse All", images.getImageDescriptor(ISharedImages.IMG_ELCL_COLLAPSEALL)) {
            @Override
            public void run() {
                update(getTreeViewer()::collapseAll);
            }
        };
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!updating && isCurrent() && event.getStructuredSelection().getFirstElement() instanceof OutlineNode node) {
            // A row that an edit did not visibly change still holds its old node, with old offsets. So look the present
            // node up by its id.
            content.outline()
                    .nodes()
                    .filter(present -> present.id().equals(node.id()))
                    .findFirst()
                    .ifPresent(present -> editor.selectAndReveal(
                            present.focus().offset(), present.focus().length()));
        }
    }

    private void show(Analysis analysis, Outline outline) {
        List<OutlineNode> before = content.outline().roots();
        shown = analysis;
        content.setOutline(outline);
        update(() -> TreeUpdate.apply(getTreeViewer(), before, outline.roots()));
        followCaret();
    }

    private void followCaret() {
        if (isCurrent() && caret.getSelection() instanceof ITextSelection selection) {
            content.outline()
                    .at(selection.getOffset())
                    .ifPresent(node -> update(() -> getTreeViewer().setSelection(new StructuredSelection(node), true)));
        }
    }

    /** Whether the offsets in the tree fit the text. */
    private boolean isCurrent() {
        return shown != null
                && LiveDomain.documentOf(editor)
                        .flatMap(document -> LiveDomain.of(document).current())
                        .filter(present -> present.resource() == shown.resource())
                        .isPresent();
    }

    /** Changes the tree without moving the editor's caret. */
    private void update(Runnable change) {
        updating = true;
        try {
            change.run();
        } finally {
            updating = false;
        }
    }

    private final class Updater extends LiveReconciler {
        @Override
        protected void show(LiveState state) {
            state.current()
                    .filter(analysis -> !isCurrent())
                    .ifPresent(analysis -> outlining.request(
                            () -> Outline.of(analysis), outline -> OutlinePage.this.show(analysis, outline)));
        }

        @Override
        protected void forget() {
            outlining.cancel();
        }
    }
}
