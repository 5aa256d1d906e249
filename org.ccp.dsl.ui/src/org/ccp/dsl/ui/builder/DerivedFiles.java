package org.ccp.dsl.ui.builder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ccp.dsl.source.WholeFile;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Writes and deletes derived files, along with the folders that exist only to hold them. */
final class DerivedFiles {
    private DerivedFiles() {}

    /**
     * Writes a derived file. A local file is replaced directly on disk in one step, because the workspace would
     * overwrite it in place and could leave it half written.
     */
    static void write(IFile file, InputStream content) throws CoreException, IOException {
        createFolder(file.getParent());
        if (file.getLocation() != null) {
            replace(file.getLocation().toPath(), content);
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            // A refresh misses a change made within one tick of the file system's clock, so mark the file as changed.
            file.touch(null);
        } else if (file.exists()) {
            file.setContents(content, IResource.FORCE, null);
        } else {
            file.create(content, IResource.NONE, null);
        }
        markDerived(file);
    }

    private static void replace(Path path, InputStream content) throws IOException {
        Files.createDirectories(path.getParent());
        WholeFile.write(Files.exists(path) ? path.toRealPath() : path, content::transferTo);
    }

    static void markDerived(IFile file) throws CoreException {
        if (!file.isDerived()) {
            file.setDerived(true, null);
        }
    }

    static void delete(IFile file) throws CoreException {
        file.delete(true, null);
        for (IContainer parent = file.getParent(); isDisposable(parent); parent = parent.getParent()) {
            parent.delete(false, null);
        }
    }

    private static boolean isDisposable(IContainer container) throws CoreException {
        if (!(container instanceof IFolder) || !container.isDerived() || container.isLinked()) {
            return false;
        }
        container.refreshLocal(IResource.DEPTH_ONE, null);
        return container.exists()
                && container.members(IContainer.INCLUDE_HIDDEN | IContainer.INCLUDE_TEAM_PRIVATE_MEMBERS).length == 0;
    }

    private static void createFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent());
            folder.create(IResource.FORCE | IResource.DERIVED, true, null);
        }
    }
}
