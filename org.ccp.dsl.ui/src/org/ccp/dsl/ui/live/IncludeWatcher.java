package org.ccp.dsl.ui.live;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.ccp.dsl.source.TextOrigin;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;

/** Reports the domains whose text may have changed other than by typing: on disk, or because their editor has closed. */
final class IncludeWatcher implements IResourceChangeListener, IFileBufferListener {
    private final Consumer<Path> onChange;

    private IncludeWatcher(Consumer<Path> onChange) {
        this.onChange = onChange;
    }

    /** The listener is given the identity of each file, on any thread. */
    static void install(Consumer<Path> onChange) {
        IncludeWatcher watcher = new IncludeWatcher(onChange);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(watcher);
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        visit(event.getDelta());
    }

    private void visit(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file && delta.getFlags() != IResourceDelta.MARKERS) {
            report(WorkspaceFiles.pathOf(file));
        }
        Arrays.stream(delta.getAffectedChildren()).forEach(this::visit);
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        report(WorkspaceFiles.pathOf(buffer));
    }

    private void report(Optional<Path> file) {
        file.filter(TextOrigin::hasExtension).map(TextOrigin::identity).ifPresent(onChange);
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
