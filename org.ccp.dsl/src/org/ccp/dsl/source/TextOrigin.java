package org.ccp.dsl.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a text comes from, which settles what its {@code Include} statements read.
 *
 * @param file empty for a text without a file, whose includes are relative to the working folder
 */
public record TextOrigin(Optional<Path> file, OpenTexts open) {
    public static final TextOrigin NONE = new TextOrigin(Optional.empty(), OpenTexts.NONE);

    public static final String EXTENSION = ".ccp";

    public static TextOrigin of(Path file) {
        return new TextOrigin(Optional.of(file), OpenTexts.NONE);
    }

    /** The same path for every way to reach one file. The file need not exist. */
    public static Path identity(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            return absolute.getParent() == null
                    ? absolute
                    : identity(absolute.getParent())
                            .resolve(absolute.getFileName())
                            .normalize();
        }
    }

    /**
     * The file that an {@code Include} names. A backslash separates folders on every system, so that a file means the same
     * wherever it is opened.
     *
     * @throws InvalidPathException if the system allows no such path
     */
    public static Path resolve(Optional<Path> including, String written) {
        String portable = written.replace('\\', '/');
        Path path = including.map(file -> file.resolveSibling(portable)).orElseGet(() -> Path.of(portable));
        // Dropping "folder/.." leads elsewhere if the folder is a link.
        return identity(path.normalize()).equals(identity(path)) ? path.normalize() : path;
    }

    public static boolean hasExtension(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /**
     * What an {@code Include} could name in the folder of a partly written path: other domains, and folders, which end
     * in a slash. Each comes with the written folder before it.
     */
    public static List<String> choices(Optional<Path> including, String written) {
        String folder = written.substring(0, written.replace('\\', '/').lastIndexOf('/') + 1);
        Optional<Path> own = including.map(TextOrigin::identity);
        try (Stream<Path> entries = Files.list(resolve(including, folder + ".").toAbsolutePath())) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .filter(entry -> Files.isDirectory(entry)
                            || hasExtension(entry) && !own.equals(Optional.of(identity(entry))))
                    .map(entry -> folder + entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .sorted(Comparator.<String, Boolean>comparing(name -> name.endsWith("/"))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException | UncheckedIOException | InvalidPathException noFolder) {
            return List.of();
        }
    }

    /** The text of a file that is included. The message of the exception says why there is none, as in "it is empty". */
    public String read(Path included) throws IOException {
        if (!hasExtension(included)) {
            throw new UnreadableSourceException("its name does not end in " + EXTENSION);
        }
        Optional<String> unsaved = open.textOf(identity(included));
        if (unsaved.isPresent()) {
            return unsaved.get();
        }
        if (!Files.exists(included)) {
            throw new UnreadableSourceException("there is no such file");
        }
        // Reading a pipe or a device might never end.
        if (!Files.isRegularFile(included)) {
            throw new UnreadableSourceException("it is not a regular file");
        }
        if (!Files.isReadable(included)) {
            throw new UnreadableSourceException("permission to read it is denied");
        }
        return SourceText.read(included).text();
    }
}
