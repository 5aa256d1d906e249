package org.ccp.dsl.ui.setup;

import org.ccp.dsl.ui.CcpBundle;
import org.ccp.dsl.ui.builder.CcpNature;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** Asks, once for each project, whether to compile it on save. The editor stays usable meanwhile. */
final class NatureOffer extends MessageDialog {
    private static final QualifiedName SETTLED = new QualifiedName(CcpBundle.ID, "natureOffered");

    private final IProject project;

    private NatureOffer(Shell parent, IProject project) {
        super(parent, "Compile on Save", null, question(project), QUESTION, 0, "&Compile on Save", "&No");
        this.project = project;
        setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    static void makeIfDue(Shell parent, IProject project) throws CoreException {
        if (project.isOpen() && !project.hasNature(CcpNature.ID) && project.getPersistentProperty(SETTLED) == null) {
            settle(project);
            new NatureOffer(parent, project).open();
        }
    }

    /** No offer is made for the project from now on. */
    static void settle(IProject project) throws CoreException {
        project.setPersistentProperty(SETTLED, Boolean.TRUE.toString());
    }

    private static String question(IProject project) {
        return "Compile the domains of '" + project.getName() + "' whenever you save them? Their operators are then"
                + " written to " + new ProjectSettings(project).outputFolder().getProjectRelativePath()
                + ", and their errors are listed in the Problems view.\n\n"
                + "You can change this later in the project's Configure menu.";
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == OK) {
            new NatureJob(project, true).schedule();
        }
        super.buttonPressed(button);
    }
}
