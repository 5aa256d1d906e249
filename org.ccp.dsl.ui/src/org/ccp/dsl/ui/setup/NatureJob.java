package org.ccp.dsl.ui.setup;

import org.ccp.dsl.ui.builder.CcpNature;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Switches compiling on save on or off, without making the user wait for a running build. */
final class NatureJob extends WorkspaceJob {
    private final IProject project;
    private final boolean wanted;

    NatureJob(IProject project, boolean wanted) {
        super("Configuring " + project.getName());
        this.project = project;
        this.wanted = wanted;
        setRule(project.getWorkspace().getRoot());
    }

    @Override
    public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
        if (!project.isOpen()) {
            return Status.CANCEL_STATUS;
        }
        NatureOffer.settle(project);
        if (wanted) {
            CcpNature.addTo(project, monitor);
        } else {
            CcpNature.removeFrom(project, monitor);
        }
        return Status.OK_STATUS;
    }
}
