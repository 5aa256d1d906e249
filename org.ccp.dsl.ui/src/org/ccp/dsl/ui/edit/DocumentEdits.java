package org.ccp.dsl.ui.edit;

import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ide.edit.TextEdit;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Carries out the edits that a service has computed. */
public final class DocumentEdits {
    private DocumentEdits() {}

    /** Applies edits to the very text that they were computed for, as one undo step. */
    public static void apply(IDocument document, List<TextEdit> edits) {
        // Unlink a snippet's placeholders first, or an edit in one would be repeated in the others of its group.
        LinkedModeModel.closeAllModels(document);
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            List<TextEdit> ordered = TextEdit.inOrder(edits);
            for (int index = ordered.size() - 1; index >= 0; index--) {
                TextEdit edit = ordered.get(index);
                document.replace(edit.span().offset(), edit.span().length(), edit.replacement());
            }
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException("The edits are for another text", outside);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }
}
