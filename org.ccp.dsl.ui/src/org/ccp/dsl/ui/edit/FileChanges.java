package org.ccp.dsl.ui.edit;

import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ide.edit.FileEdits;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;

/** Turns edits to several files into one change of Eclipse's refactoring toolkit, which is undone in one step. */
public final class FileChanges {
    private FileChanges() {}

    /**
     * A file without unsaved edits is saved when the change is made.
     *
     * @param shown the editor's document, which can be changed even if its file is in no project
     * @throws CoreException with a message for the user, if a file is out of reach or no longer has its text
     */
    public static Change of(String name, List<FileEdits> files, IDocument shown) throws CoreException {
        CompositeChange all = new CompositeChange(name);
        for (FileEdits file : files) {
            TextChange change = changeOf(file, shown);
            if (!change.getCurrentContent(null).equals(file.text())) {
                throw refusal(file.name() + " has changed meanwhile, so nothing was done.");
            }
            change.setEdit(new MultiTextEdit());
            file.edits()
                    .forEach(edit -> change.addEdit(
                            new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.replacement())));
            all.add(change);
        }
        return all;
    }

    private static TextChange changeOf(FileEdits file, IDocument shown) throws CoreException {
        Optional<IFile> inWorkspace = file.path().flatMap(WorkspaceFiles::fileAt);
        if (inWorkspace.filter(IFile::isReadOnly).isPresent()) {
            throw refusal(file.name() + " would have to change, but it is read-only.");
        }
        if (inWorkspace.isPresent()) {
            return new TextFileChange(file.name(), inWorkspace.get());
        }
        if (file.path()
                .map(TextOrigin::identity)
                .equals(WorkspaceFiles.pathOf(shown).map(TextOrigin::identity))) {
            return new DocumentChange(file.name(), shown);
        }
        throw refusal(file.name() + " would have to change, but it is in no open project.");
    }

    /** Makes the change at once, without a preview. */
    public static void perform(Change change) throws CoreException {
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
        ResourcesPlugin.getWorkspace().run(operation, null);
        if (!operation.changeExecuted()) {
            throw refusal(operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
        }
    }

    private static CoreException refusal(String reason) {
        return new CoreException(Status.error(reason));
    }
}
