package org.ccp.dsl.ui.builder;

import java.io.InputStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Writes and deletes derived files, along with the folders that exist only to hold them. */
final class DerivedFiles {
    private DerivedFiles() {}

    static void write(IFile file, InputStream content) throws CoreException {
        if (file.exists()) {
            file.setContents(content, IResource.FORCE, null);
            markDerived(file);
        } else {
            createFolder(file.getParent());
            file.create(content, IResource.DERIVED, null);
        }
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
