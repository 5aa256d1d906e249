package org.ccp.dsl.ui.start;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import org.ccp.dsl.ui.builder.CcpNature;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** Creates a project that compiles on save, with a first domain. */
public final class NewProjectWizard extends DomainWizard implements IExecutableExtension {
    static final String ID = "org.ccp.dsl.ui.newProject";

    private final WizardNewProjectCreationPage place = new WizardNewProjectCreationPage("place");
    private final StarterPage starter = new StarterPage("CCP Project", chosen -> {});
    private IConfigurationElement declaration;

    public NewProjectWizard() {
        super("New CCP Project");
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void addPages() {
        place.setTitle("CCP Project");
        place.setDescription("Name a project for your domains. The next page offers examples to start from.");
        addPage(place);
        addPage(starter);
    }

    @Override
    public boolean performFinish() {
        Starter chosen = starter.chosen();
        IFile domain = place.getProjectHandle().getFile(chosen.fileName());
        URI location = place.useDefaults() ? null : place.getLocationURI();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    create(domain, location, chosen);
                }
            });
        } catch (InvocationTargetException failure) {
            ((WizardPage) getContainer().getCurrentPage())
                    .setErrorMessage(
                            "Cannot create the project: " + failure.getCause().getMessage());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        BasicNewProjectResourceWizard.updatePerspective(declaration);
        open(domain, chosen);
        return true;
    }

    /** Creates the project and its first domain. Any files that the folder already holds are kept. */
    private static void create(IFile domain, URI location, Starter chosen) throws CoreException {
        IProject project = domain.getProject();
        if (!project.exists()) {
            IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
            description.setLocationURI(location);
            project.create(description, null);
        }
        project.open(null);
        CcpNature.addTo(project, null);
        if (!domain.exists()) {
            domain.create(chosen.contents(), false, null);
        }
    }
}
