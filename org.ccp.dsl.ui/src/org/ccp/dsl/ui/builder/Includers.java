package org.ccp.dsl.ui.builder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ide.navigation.IncludeGraph;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** Which sources of a project include which files, as their saved texts say. */
final class Includers {
    private final IncludeGraph graph = new IncludeGraph();
    private final Map<Path, IFile> sources = new LinkedHashMap<>();
    private final Set<IProject> otherProjects = new LinkedHashSet<>();

    Includers(ProjectLayout layout) throws CoreException {
        for (IFile source : layout.sources()) {
            WorkspaceFiles.pathOf(source).map(TextOrigin::identity).ifPresent(path -> sources.put(path, source));
        }
        Set<Path> seen = new HashSet<>(sources.keySet());
        Deque<Path> waiting = new ArrayDeque<>(sources.keySet());
        while (!waiting.isEmpty()) {
            Path file = waiting.remove();
            if (!sources.containsKey(file)) {
                WorkspaceFiles.fileAt(file).map(IFile::getProject).ifPresent(otherProjects::add);
            }
            text(file)
                    .ifPresent(text ->
                            graph.add(file, text).stream().filter(seen::add).forEach(waiting::add));
        }
        otherProjects.remove(layout.outputFolder().getProject());
    }

    /** A file that cannot be read includes nothing. Building its includer reports it. */
    private static Optional<String> text(Path file) {
        try {
            return Optional.of(TextOrigin.NONE.read(file));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The sources that include one of the files, directly or not. */
    List<IFile> of(Set<IFile> files) {
        return graph
                .reaching(files.stream()
                        .flatMap(file -> WorkspaceFiles.pathOf(file).stream())
                        .map(TextOrigin::identity)
                        .toList())
                .stream()
                .filter(sources::containsKey)
                .map(sources::get)
                .toList();
    }

    /** The other projects that hold an included file. */
    IProject[] otherProjects() {
        return otherProjects.toArray(IProject[]::new);
    }
}
