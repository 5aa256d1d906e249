package org.ccp.dsl.ui.navigation;

import java.util.Map;
import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.live.AnalysisAccess;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Selects the declaration of the name at the caret. */
public final class OpenDeclarationHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof ITextEditor editor) {
            LiveDomain.documentOf(editor).ifPresent(document -> open(editor, document, Editors.caret(editor)));
        }
        return null;
    }

    static void open(ITextEditor editor, IDocument document, int offset) {
        AnalysisAccess.ask(
                "Opening a declaration",
                document,
                analysis -> Mention.declaration(analysis, offset).map(span -> Map.entry(analysis.sources(), span)),
                found -> {
                    if (Editors.shows(editor, document)) {
                        found.ifPresentOrElse(
                                place -> Editors.reveal(editor, place.getKey(), place.getValue()),
                                () -> Editors.complain(editor, "No declaration is known for the text at the caret."));
                    }
                });
    }
}
