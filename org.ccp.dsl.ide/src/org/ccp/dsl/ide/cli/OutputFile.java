package org.ccp.dsl.ide.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.source.WholeFile;

/** A file that is written whole or not at all. Links to it and its permissions stay as they are. */
final class OutputFile {
    private static final int MAX_LINKS = 40;
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout");

    private final String name;
    private final Path path;

    private OutputFile(String name, Path path) {
        this.name = name;
        this.path = path;
    }

    /** The file that {@code -o} names; empty if it names standard output. It must not be the input file. */
    static Optional<OutputFile> unlessStandard(String name, InputFile input, Console console) {
        if (STANDARD_OUTPUT.contains(name)) {
            return Optional.empty();
        }
        OutputFile file = named(name, console);
        file.requireDistinctFrom(input);
        return Optional.of(file);
    }

    /**
     * Finds the file and checks at once that it can be written, so that the user does not learn otherwise only after a
     * long compilation.
     */
    static OutputFile named(String name, Console console) {
        try {
            Path path = followLinks(console.resolve(name).toAbsolutePath());
            if (name.endsWith("/") || Files.isDirectory(path)) {
                throw new IOException("it is a folder, not a file");
            }
            WholeFile.requireWritable(path);
            return new OutputFile(name, path);
        } catch (IOException failure) {
            throw new CommandException("write " + name, failure);
        }
    }

    /** Follows one link at a time, since the last may lead to a file that does not exist yet. */
    private static Path followLinks(Path start) throws IOException {
        Path path = start;
        for (int links = 0; links < MAX_LINKS; links++) {
            if (path.getParent() != null) {
                path = path.getParent().toRealPath().resolve(path.getFileName());
            }
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("its symbolic links form a loop");
    }

    /** Whether the path stands for a stream that the shell has opened, as {@code /dev/stderr} does. */
    private static boolean isDescriptor(Path path) {
        return path.startsWith("/proc") || path.startsWith("/dev/fd");
    }

    /** Refuses to overwrite the input file, even if it is reached by another name or through a link. */
    void requireDistinctFrom(InputFile input) {
        try {
            if (Files.isRegularFile(path) && Files.exists(input.path()) && Files.isSameFile(path, input.path())) {
                throw new IOException("it is the input file");
            }
        } catch (IOException failure) {
            throw new CommandException("write " + name, failure);
        }
    }

    /** Refuses a device or a pipe, since the new text would be appended to the old instead of replacing it. */
    void requireReplaceable() {
        if (isStream()) {
            throw new CommandException(
                    "write " + name, new IOException("it is not a regular file; use - for a stream"));
        }
    }

    private boolean isStream() {
        return isDescriptor(path) || Files.exists(path) && !Files.isRegularFile(path);
    }

    void write(Content content) {
        try {
            if (isStream()) {
                stream(content);
            } else {
                WholeFile.write(path, content::writeTo);
            }
        } catch (IOException failure) {
            if (!ClosedPipe.caused(failure)) {
                throw new CommandException("write " + name, failure);
            }
        }
    }

    /** Appends to a device or a pipe, which cannot be replaced as a file can. */
    private void stream(Content content) throws IOException {
        try (OutputStream out = Files.newOutputStream(path, WRITE, APPEND)) {
            content.writeTo(out);
        }
    }
}
