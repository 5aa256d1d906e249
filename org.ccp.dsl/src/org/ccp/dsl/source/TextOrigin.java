package org.ccp.dsl.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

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

    /** The text of a file that is included. The message of the exception says why there is none, as in "it is empty". */
    public String read(Path included) throws IOException {
        if (!included.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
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
