package org.ccp.dsl.ui.navigation;

import org.ccp.dsl.ide.navigation.Renaming;
import org.ccp.dsl.ui.edit.DocumentEdits;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.edit.FileChanges;
import org.ccp.dsl.ui.live.AnalysisAccess;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for a new name for what is at the caret, and renames it in one step of undo. */
public final class RenameHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof ITextEditor editor) {
            LiveDomain.documentOf(editor).ifPresent(document -> start(editor, document));
        }
        return null;
    }

    private static void start(ITextEditor editor, IDocument document) {
        if (!Editors.mayEdit(editor)) {
            return;
        }
        int caret = Editors.caret(editor);
        AnalysisAccess.search(
                "Preparing to rename",
                document,
                (analysis, cancellation) -> Renaming.at(analysis, caret, WorkspaceFiles.neighbourhood(), cancellation),
                found -> {
                    if (Editors.shows(editor, document)) {
                        found.ifPresentOrElse(
                                renaming -> renaming.obstacle()
                                        .ifPresentOrElse(
                                                reason -> refuse(editor, reason),
                                                () -> ask(editor, document, renaming)),
                                () -> refuse(
                                        editor,
                                        "Put the caret on a declared type, fluent, static relation, action or object, or on a"
                                                + " variable, in a statement that has no syntax error."));
                    }
                });
    }

    private static void refuse(ITextEditor editor, String reason) {
        MessageDialog.openInformation(editor.getSite().getShell(), "Cannot Rename", reason);
    }

    private static void ask(ITextEditor editor, IDocument document, Renaming renaming) {
        String text = document.get();
        RenameDialog dialog = new RenameDialog(editor.getSite().getShell(), renaming);
        if (dialog.open() != Window.OK || !Editors.shows(editor, document)) {
            return;
        }
        if (renaming.references().files().size() > 1) {
            renameInFiles(editor, document, renaming, dialog.newName());
        } else if (text.equals(document.get())) {
            DocumentEdits.apply(document, renaming.edits(dialog.newName()));
        } else {
            refuse(editor, "The text has changed meanwhile, so nothing was renamed.");
        }
    }

    private static void renameInFiles(ITextEditor editor, IDocument document, Renaming renaming, String newName) {
        try {
            FileChanges.perform(FileChanges.of(
                    "Rename " + renaming.name() + " to " + newName, renaming.editsInFiles(newName), document));
        } catch (CoreException refused) {
            refuse(editor, refused.getMessage());
        }
    }
}
