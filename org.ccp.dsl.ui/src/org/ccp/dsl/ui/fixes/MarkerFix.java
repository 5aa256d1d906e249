package org.ccp.dsl.ui.fixes;

import java.util.Optional;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionRelevance;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** Applies a fix from the Problems view in the file's editor, where it can be seen and undone. */
record MarkerFix(FixProposal proposal, int rank) implements IMarkerResolution2, IMarkerResolutionRelevance {
    @Override
    public int getRelevanceForResolution() {
        return -rank;
    }

    @Override
    public void run(IMarker marker) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        try {
            IEditorPart editor = IDE.openEditor(window.getActivePage(), marker);
            Optional<IDocument> document = LiveDomain.documentOf(editor).filter(proposal::fits);
            if (document.isEmpty()) {
                MessageDialog.openInformation(
                        window.getShell(), "Quick Fix", "The file has changed since this fix was found.");
                return;
            }
            proposal.apply(document.get());
            ((ITextEditor) editor).selectAndReveal(proposal.fix().caret(), 0);
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
        }
    }

    @Override
    public String getLabel() {
        return proposal.getDisplayString();
    }

    @Override
    public String getDescription() {
        return proposal.getAdditionalProposalInfo();
    }

    @Override
    public Image getImage() {
        return proposal.getImage();
    }
}
