package org.ccp.dsl.ui.suggest;

import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.ide.suggest.ForgottenEffects;
import org.ccp.dsl.ui.builder.ProblemMarkers;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.texteditor.ITextEditor;

/** <i>Find Forgotten Effects</i>, which underlines the actions concerned and goes to the first. */
public final class ForgottenEffectsHandler extends SuggestionHandler {
    public ForgottenEffectsHandler() {
        super(ForgottenEffects.TITLE);
    }

    @Override
    Consumer<ITextEditor> search(LiveDomain domain, String text, Cancellation cancellation) {
        ForgottenEffects found = domain.findForgottenEffects(text, cancellation);
        return editor -> {
            if (LiveDomain.documentOf(editor).orElseThrow().get().equals(text)) {
                found.warnings().stream()
                        .findFirst()
                        .map(first -> found.analysis().sources().shownAt(first.span()))
                        .ifPresent(span -> editor.selectAndReveal(span.offset(), span.length()));
                Editors.tell(editor, found.report());
                mark(editor, found);
            } else {
                Editors.complain(editor, "The text has changed meanwhile, so ask again.");
            }
        };
    }

    /** The Problems view is about saved texts. The next build of the file takes the markers away. */
    private static void mark(ITextEditor editor, ForgottenEffects found) {
        if (!editor.isDirty() && editor.getEditorInput().getAdapter(IFile.class) != null) {
            ProblemMarkers.replaceLater(
                    editor.getEditorInput().getAdapter(IFile.class),
                    found.analysis(),
                    Code.FORGOTTEN_EFFECT,
                    found.warnings());
        }
    }
}
