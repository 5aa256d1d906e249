package org.ccp.dsl.ide.navigation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.source.OpenTexts;
import org.ccp.dsl.source.TextOrigin;

/**
 * Where to look for the files that include a given one.
 *
 * @param folders the projects or workspace folders, which are searched to any depth
 * @param openFiles the identities of the files that are open, wherever they lie
 */
public record Neighbourhood(List<Path> folders, Set<Path> openFiles, OpenTexts open) {
    public static final Neighbourhood NONE = new Neighbourhood(List.of(), Set.of(), OpenTexts.NONE);

    /** A file outside the folders may lie anywhere, so only its own folder and those directly in it are searched. */
    private static final int STRAY_DEPTH = 2;

    /** The identities of the domains that are near any of the given files. Hidden folders are passed over. */
    Set<Path> domainsNear(Collection<Path> files, Cancellation cancellation) {
        Set<Path> found = new TreeSet<>(openFiles);
        List<Path> roots = folders.stream().map(TextOrigin::identity).toList();
        roots.forEach(root -> search(root, Integer.MAX_VALUE, found, cancellation));
        files.stream()
                .filter(file -> roots.stream().noneMatch(file::startsWith))
                .map(Path::getParent)
                .distinct()
                .forEach(folder -> search(folder, STRAY_DEPTH, found, cancellation));
        return found;
    }

    private static void search(Path root, int depth, Set<Path> found, Cancellation cancellation) {
        try {
            Files.walkFileTree(root, Set.of(), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    cancellation.check();
                    return !folder.equals(root)
                                    && folder.getFileName().toString().startsWith(".")
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (TextOrigin.hasExtension(file) && Files.isRegularFile(file)) {
                        found.add(TextOrigin.identity(file));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
