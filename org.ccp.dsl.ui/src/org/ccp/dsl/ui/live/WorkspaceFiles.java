package org.ccp.dsl.ui.live;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.TextOrigin;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;

/** Translates between the paths that the language works with and the workspace's files and documents. */
public final class WorkspaceFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private WorkspaceFiles() {}

    /** Empty for a file that is not on a local disk. */
    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** Empty once no editor shows the document, and for one that has no local file. */
    public static Optional<Path> pathOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .flatMap(WorkspaceFiles::pathOf);
    }

    static Optional<Path> pathOf(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getFileStore())
                .map(IFileStore::toURI)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(uri -> new File(uri).toPath());
    }

    /** The workspace's file at that place, also if the workspace reaches it through a link. */
    public static Optional<IFile> fileAt(Path path) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        Path identity = TextOrigin.identity(path);
        Stream<IFile> inProjects = Arrays.stream(root.getProjects())
                .flatMap(project -> pathOf(project)
                        .map(TextOrigin::identity)
                        .filter(folder -> identity.startsWith(folder) && !identity.equals(folder))
                        .map(folder -> project.getFile(IPath.fromPath(folder.relativize(identity))))
                        .stream());
        return Stream.concat(Arrays.stream(root.findFilesForLocationURI(path.toUri())), inProjects)
                .filter(IFile::exists)
                .min(Comparator.comparingInt(file -> file.getFullPath().segmentCount()));
    }

    /**
     * Reads the text as an editor shows it, so that offsets fit. An encoding that is set on the file itself is used
     * instead of the detected one.
     */
    public static String read(IFile file) throws CoreException, IOException {
        try (InputStream in = file.getContents(true)) {
            String chosen = file.getCharset(false);
            if (chosen == null) {
                return SourceText.read(in).text();
            }
            String text = new String(in.readNBytes(SourceText.MAX_BYTES), chosen);
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        }
    }

    /** The saved text of a file of the workspace. If there is none, the caller reads the disk and reports what fails. */
    public static Optional<String> savedText(Path path) {
        Optional<IFile> file = fileAt(path);
        try {
            return file.isPresent() ? Optional.of(read(file.get())) : Optional.empty();
        } catch (CoreException | IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The open projects and editors. */
    public static Neighbourhood neighbourhood() {
        List<Path> folders = Arrays.stream(
                        ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .flatMap(project -> pathOf(project).stream())
                .toList();
        return new Neighbourhood(folders, LiveDomain.openFiles(), LiveDomain::textOf);
    }
}
