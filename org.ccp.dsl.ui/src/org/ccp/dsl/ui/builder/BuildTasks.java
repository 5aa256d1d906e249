package org.ccp.dsl.ui.builder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * What a build has to do.
 *
 * @param sources the sources to build: those that changed or include a file that did, and those whose output someone changed or deleted
 */
record BuildTasks(Set<IFile> sources, List<Rename> renames) {
    private static final int TEXT_CHANGED = IResourceDelta.CONTENT | IResourceDelta.ENCODING | IResourceDelta.REPLACED;

    record Rename(IFile from, IFile to) {}

    static BuildTasks everything(ProjectLayout layout) throws CoreException {
        return new BuildTasks(new LinkedHashSet<>(layout.sources()), List.of());
    }

    static BuildTasks of(IResourceDelta delta, ProjectLayout layout, ProjectSettings settings) throws CoreException {
        BuildTasks changes = new BuildTasks(new LinkedHashSet<>(), new ArrayList<>());
        if (delta.findMember(settings.file().getProjectRelativePath()) != null) {
            changes.sources.addAll(layout.sources());
        }
        delta.accept(change -> {
            if (changesText(change) && change.getResource() instanceof IFile file) {
                changes.add(file, change.getMovedFromPath(), layout);
            }
            return true;
        });
        return changes;
    }

    /** Adds the sources that include a file of the delta, which may be that of another project. */
    void addIncluders(IResourceDelta delta, Includers includers) throws CoreException {
        Set<IFile> changed = new HashSet<>();
        delta.accept(change -> {
            if (changesText(change) && change.getResource() instanceof IFile file) {
                changed.add(file);
            }
            return true;
        });
        sources.addAll(includers.of(changed));
    }

    private static boolean changesText(IResourceDelta change) {
        return change.getKind() != IResourceDelta.CHANGED || (change.getFlags() & TEXT_CHANGED) != 0;
    }

    private void add(IFile file, IPath movedFrom, ProjectLayout layout) {
        layout.sourceOf(file).ifPresent(sources::add);
        if (layout.isSource(file)) {
            sources.add(file);
            if (movedFrom != null && file.getProject().getFullPath().isPrefixOf(movedFrom)) {
                renames.add(new Rename(file.getWorkspace().getRoot().getFile(movedFrom), file));
            }
        }
    }
}
