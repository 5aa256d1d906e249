package org.ccp.dsl.ui.suggest;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;

/** Shows a change that is ready, with the old and the new text of each file side by side. */
final class ChangePreview extends RefactoringWizard {
    ChangePreview(Change change, String description) {
        super(new ReadyRefactoring(change), WIZARD_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        setWindowTitle(change.getName());
        setDefaultPageTitle(description);
    }

    @Override
    protected void addUserInputPages() {
        // There is nothing to ask, so the wizard starts with the preview.
    }

    private static final class ReadyRefactoring extends Refactoring {
        private final Change change;

        ReadyRefactoring(Change change) {
            this.change = change;
        }

        @Override
        public String getName() {
            return change.getName();
        }

        @Override
        public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
            return new RefactoringStatus();
        }

        @Override
        public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
            return new RefactoringStatus();
        }

        @Override
        public Change createChange(IProgressMonitor monitor) {
            return change;
        }
    }
}
