package org.ccp.dsl.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;

/** Follows the domain in a page's active editor, for a view. All calls and callbacks are on the UI thread. */
final class ActiveDomain implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Runnable onSwitch;
    private final Consumer<LiveState> onState;
    private ITextEditor editor;
    private IDocument document;

    ActiveDomain(IWorkbenchPage page, Runnable onSwitch, Runnable onState) {
        this.page = page;
        this.onSwitch = onSwitch;
        this.onState = state -> onState.run();
    }

    void start() {
        page.addPartListener(this);
        follow(page.getActiveEditor());
    }

    void stop() {
        page.removePartListener(this);
        live().ifPresent(live -> live.removeListener(onState));
    }

    Optional<ITextEditor> editor() {
        return Optional.ofNullable(editor);
    }

    Optional<IDocument> document() {
        return Optional.ofNullable(document);
    }

    Optional<LiveDomain> live() {
        return document().map(LiveDomain::of);
    }

    /** Selects a span of an analysis in the editor, or in that of an included file. The text may have changed since. */
    void reveal(Analysis analysis, Span source) {
        SourceFile file = analysis.sources().fileOf(source);
        Editors.reveal(
                editor,
                file.path().filter(path -> file.isIncluded()),
                present -> Listing.placeIn(analysis, present, source));
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        follow(page.getActiveEditor());
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
        follow(reference.getPart(false) instanceof IEditorPart top ? top : page.getActiveEditor());
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference reference) {
        follow(page.getActiveEditor());
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        IEditorPart active = page.getActiveEditor();
        follow(active == reference.getPart(false) ? null : active);
    }

    private void follow(IEditorPart part) {
        IDocument next = LiveDomain.documentOf(part).orElse(null);
        editor = next == null ? null : (ITextEditor) part;
        if (next != document) {
            live().ifPresent(live -> live.removeListener(onState));
            document = next;
            live().ifPresent(live -> live.addListener(onState));
            onSwitch.run();
        }
    }
}
