package org.ccp.dsl.ui.start;

import java.util.Optional;
import org.ccp.dsl.ui.views.OperatorsView;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A wizard that ends in the editor of a new domain. */
abstract class DomainWizard extends BasicNewResourceWizard {
    DomainWizard(String title) {
        setWindowTitle(title);
        setNeedsProgressMonitor(true);
        setHelpAvailable(false);
    }

    @Override
    protected void initializeDefaultPageImageDescriptor() {
        ResourceLocator.imageDescriptorFromBundle(DomainWizard.class, "icons/wizard.png")
                .ifPresent(this::setDefaultPageImageDescriptor);
    }

    void open(IFile domain, Starter starter) {
        selectAndReveal(domain);
        IWorkbenchPage page = getWorkbench().getActiveWorkbenchWindow().getActivePage();
        // The help page, which links to the wizards, may be covering the operators.
        Optional.ofNullable(page.findView(OperatorsView.ID)).ifPresent(page::bringToTop);
        try {
            if (IDE.openEditor(page, domain) instanceof ITextEditor editor && starter.equals(Starter.EMPTY)) {
                editor.selectAndReveal(starter.text().length(), 0);
            }
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }
}
