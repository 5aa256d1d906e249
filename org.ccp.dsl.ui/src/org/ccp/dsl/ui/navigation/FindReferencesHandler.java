package org.ccp.dsl.ui.navigation;

import org.ccp.dsl.ide.navigation.NextReference;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.live.AnalysisAccess;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * The Generic Editor's <i>Find References</i>. It selects the next reference, and opens its file if need be.
 */
public final class FindReferencesHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof ITextEditor editor) {
            LiveDomain.documentOf(editor).ifPresent(document -> find(editor, document, Editors.caret(editor)));
        }
        return null;
    }

    private static void find(ITextEditor editor, IDocument document, int offset) {
        AnalysisAccess.search(
                "Finding references",
                document,
                (analysis, cancellation) ->
                        NextReference.after(analysis, offset, WorkspaceFiles.neighbourhood(), cancellation),
                found -> {
                    if (Editors.shows(editor, document)) {
                        found.ifPresentOrElse(
                                next -> select(editor, next),
                                () -> Editors.complain(editor, "No declaration is known for the text at the caret."));
                    }
                });
    }

    private static void select(ITextEditor editor, NextReference next) {
        Editors.reveal(editor, next.file(), present -> next.span())
                .ifPresent(shown -> Editors.tell(shown, next.message()));
    }
}
