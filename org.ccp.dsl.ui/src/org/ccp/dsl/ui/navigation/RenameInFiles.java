package org.ccp.dsl.ui.navigation;

import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.navigation.FileUses;
import org.ccp.dsl.ide.navigation.Renaming;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;

/** Renames in several files as one refactoring, which is undone in one step. A file without unsaved edits is saved. */
final class RenameInFiles {
    private RenameInFiles() {}

    static Optional<String> obstacle(Renaming renaming) {
        List<FileUses> files = renaming.references().files();
        return files.stream()
                .filter(file -> files.size() > 1
                        && file.path().flatMap(WorkspaceFiles::fileAt).isEmpty())
                .findFirst()
                .map(file -> "'" + renaming.name() + "' is used in several files, and " + file.name()
                        + " is in no open project.");
    }

    /** Returns the reason if nothing was renamed. */
    static Optional<String> perform(Renaming renaming, String newName) {
        CompositeChange all = new CompositeChange("Rename '" + renaming.name() + "' to '" + newName + "'");
        try {
            for (FileUses uses : renaming.references().files()) {
                Optional<TextFileChange> change = uses.path()
                        .flatMap(WorkspaceFiles::fileAt)
                        .map(file -> change(file, renaming.edits(uses, newName)));
                if (change.isEmpty() || !change.get().getCurrentContent(null).equals(uses.text())) {
                    return Optional.of(uses.name() + " has changed meanwhile, so nothing was renamed.");
                }
                all.add(change.get());
            }
            all.initializeValidationData(new NullProgressMonitor());
            PerformChangeOperation operation = new PerformChangeOperation(all);
            operation.setUndoManager(RefactoringCore.getUndoManager(), all.getName());
            ResourcesPlugin.getWorkspace().run(operation, null);
            return operation.changeExecuted()
                    ? Optional.empty()
                    : Optional.of(operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
        } catch (CoreException failure) {
            return Optional.of(failure.getMessage());
        }
    }

    private static TextFileChange change(IFile file, List<TextEdit> edits) {
        TextFileChange change = new TextFileChange(file.getName(), file);
        change.setEdit(new MultiTextEdit());
        edits.forEach(edit ->
                change.addEdit(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.replacement())));
        return change;
    }
}
