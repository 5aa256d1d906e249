package org.ccp.dsl.ui.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;

/** Imports a folder, or a file's folder, and brings it into view. The automatic build does the rest. */
final class OpenJob extends Job {
    private final Path target;

    OpenJob(Path target) {
        super("Opening " + target);
        this.target = target;
        setRule(ResourcesPlugin.getWorkspace().getRoot());
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            boolean isFolder = Files.isDirectory(target);
            IProject project = new FolderImport(isFolder ? target : target.getParent()).run(monitor);
            IResource shown =
                    isFolder ? project : project.getFile(target.getFileName().toString());
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(shown));
            return Status.OK_STATUS;
        } catch (CoreException | IOException failure) {
            return Status.error("Cannot open " + target + ": " + failure.getMessage(), failure);
        }
    }

    private static void show(IResource resource) {
        IWorkbenchWindow window = Objects.requireNonNullElseGet(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
        IWorkbenchPage page = window.getActivePage();
        try {
            if (page.showView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
                explorer.selectReveal(new StructuredSelection(resource));
            }
            if (resource instanceof IFile file) {
                IDE.openEditor(page, file);
            }
            window.getShell().forceActive();
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }
}
