package org.ccp.dsl.ui.start;

import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Creates a domain in a project that exists. */
public final class NewDomainWizard extends DomainWizard {
    static final String ID = "org.ccp.dsl.ui.newDomain";

    private final StarterPage starter = new StarterPage("CCP Domain", this::suggestName);
    private PlacePage place;
    private String suggestedName = Starter.EMPTY.fileName();

    public NewDomainWizard() {
        super("New CCP Domain");
    }

    @Override
    public void addPages() {
        place = new PlacePage(destination());
        addPage(starter);
        addPage(place);
    }

    /** The selection, or else the only project. */
    private IStructuredSelection destination() {
        IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
        boolean selected = Adapters.adapt(getSelection().getFirstElement(), IResource.class) != null;
        return selected || projects.length != 1 ? getSelection() : new StructuredSelection(projects[0]);
    }

    /** Suggests the starter's file name, unless the user has typed a name of their own. */
    private void suggestName(Starter chosen) {
        if (suggestedName.equals(place.getFileName())) {
            suggestedName = chosen.fileName();
            place.setFileName(suggestedName);
            place.revalidate();
            if (getContainer().getCurrentPage() != null) {
                getContainer().updateButtons();
            }
        }
    }

    @Override
    public boolean performFinish() {
        IFile domain = place.createNewFile();
        if (domain != null) {
            open(domain, starter.chosen());
        }
        return domain != null;
    }

    private final class PlacePage extends WizardNewFileCreationPage {
        PlacePage(IStructuredSelection selection) {
            super("place", selection);
            setTitle("CCP Domain");
            setDescription("Choose a folder and a name.");
            setFileExtension("ccp");
            setFileName(suggestedName);
        }

        /**
         * Validates the page at once. Unlike the base class, this page starts with a file name, which may already be
         * valid or be taken.
         */
        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            revalidate();
        }

        void revalidate() {
            if (isControlCreated()) {
                setPageComplete(validatePage());
            }
        }

        @Override
        protected InputStream getInitialContents() {
            return starter.chosen().contents();
        }

        @Override
        protected void createAdvancedControls(Composite parent) {
            // Leave out the controls for linking to an existing file, since a link could not take the chosen starter's
            // text.
        }

        @Override
        protected void createLinkTarget() {
            // This page never creates a link, so there is no target.
        }

        @Override
        protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
        }
    }
}
