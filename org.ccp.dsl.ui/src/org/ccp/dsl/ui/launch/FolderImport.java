package org.ccp.dsl.ui.launch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.ccp.dsl.ui.CcpBundle;
import org.ccp.dsl.ui.builder.CcpNature;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;

/** Makes a folder a CCP project, in place. It adds a {@code .project} file there, and nothing else. */
final class FolderImport {
    private static final QualifiedName LINKED_FOLDER = new QualifiedName(CcpBundle.ID, "linkedFolder");

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final Path folder;
    private final IPath location;

    FolderImport(Path folder) {
        this.folder = folder;
        this.location = IPath.fromPath(folder);
    }

    /** The folder's project, open and refreshed. */
    IProject run(IProgressMonitor monitor) throws CoreException, IOException {
        Optional<IProject> known = knownProject();
        IProject project = known.isPresent() ? known.get() : create();
        project.open(null);
        if (!location.equals(project.getLocation())) {
            linkDomains(project);
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, monitor);
        CcpNature.addTo(project, null);
        return project;
    }

    private Optional<IProject> knownProject() throws CoreException {
        for (IProject project : workspace.getRoot().getProjects()) {
            if (location.equals(project.getLocation())
                    || project.isOpen()
                            && location.toPortableString().equals(project.getPersistentProperty(LINKED_FOLDER))) {
                return Optional.of(project);
            }
        }
        return Optional.empty();
    }

    private IProject create() throws CoreException {
        IPath descriptionFile = location.append(IProjectDescription.DESCRIPTION_FILE_NAME);
        boolean described = descriptionFile.toFile().exists();
        IProject project = unusedProject(
                described
                        ? workspace.loadProjectDescription(descriptionFile).getName()
                        : Objects.requireNonNullElse(location.lastSegment(), "domains"));
        IProjectDescription description = workspace.newProjectDescription(project.getName());
        if (Files.isWritable(folder)
                && workspace.validateProjectLocation(project, location).isOK()) {
            description.setLocation(location);
        }
        boolean hadSettings = Files.exists(folder.resolve(".settings"));
        project.create(description, null);
        project.open(null);
        if (!hadSettings) {
            // Eclipse writes an encoding setting into every project that it opens for the first time. Remove it, to
            // leave the user's folder as it was.
            project.getFolder(".settings").delete(true, null);
        }
        return project;
    }

    private IProject unusedProject(String wanted) {
        String base = workspace.validateName(wanted, IResource.PROJECT).isOK() ? wanted : "domains";
        IWorkspaceRoot root = workspace.getRoot();
        IProject project = root.getProject(base);
        for (int number = 2; isTaken(project); number++) {
            project = root.getProject(base + "-" + number);
        }
        return project;
    }

    /**
     * Whether the project's name cannot be used. Besides an existing project, another folder of that name directly
     * inside the workspace takes it, since Eclipse reserves that folder for the project.
     */
    private boolean isTaken(IProject project) {
        IPath reserved = workspace.getRoot().getLocation().append(project.getName());
        return project.exists() || reserved.toFile().exists() && !reserved.equals(location);
    }

    /**
     * Links the folder's domains into a project that lies in the workspace. This is for a folder that cannot be a
     * project itself, because it is read-only or contains the workspace, as a home folder does.
     */
    private void linkDomains(IProject project) throws CoreException, IOException {
        project.setPersistentProperty(LINKED_FOLDER, location.toPortableString());
        try (DirectoryStream<Path> domains = Files.newDirectoryStream(folder, "*.ccp")) {
            for (Path domain : domains) {
                IFile link = project.getFile(domain.getFileName().toString());
                if (!link.exists() && Files.isRegularFile(domain)) {
                    link.createLink(IPath.fromPath(domain), IResource.NONE, null);
                }
            }
        }
    }
}
