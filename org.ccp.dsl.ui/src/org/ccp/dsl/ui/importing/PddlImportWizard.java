package org.ccp.dsl.ui.importing;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Imports a PDDL domain and its problems, and opens the first file. */
public final class PddlImportWizard extends BasicNewResourceWizard implements IImportWizard {
    private ImportPage page;

    public PddlImportWizard() {
        setWindowTitle("Import PDDL");
        setNeedsProgressMonitor(true);
        setHelpAvailable(false);
    }

    @Override
    protected void initializeDefaultPageImageDescriptor() {
        ResourceLocator.imageDescriptorFromBundle(PddlImportWizard.class, "icons/wizard.png")
                .ifPresent(this::setDefaultPageImageDescriptor);
    }

    @Override
    public void addPages() {
        page = new ImportPage(ImportChoice.from(getSelection()));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        ImportOperation operation = new ImportOperation(page.choice());
        try {
            getContainer().run(true, true, operation);
            selectAndReveal(operation.written().get(0));
            IDE.openEditor(
                    getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                    operation.written().get(0));
        } catch (InvocationTargetException failure) {
            page.setErrorMessage(failure.getCause().getMessage());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
        if (!operation.remarks().isEmpty()) {
            new ImportReport(getWorkbench().getActiveWorkbenchWindow().getShell(), operation).open();
        }
        return true;
    }
}
