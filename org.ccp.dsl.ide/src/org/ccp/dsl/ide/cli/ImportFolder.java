package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.ccp.dsl.importing.ImportResult;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.source.WholeFile;

/** A folder that gets all of several files, or none of them. */
final class ImportFolder {
    private final String name;
    private final Console console;
    /** The steps that take back what was done so far, the latest first. */
    private final Deque<Undo> undos = new ArrayDeque<>();

    @FunctionalInterface
    private interface Undo {
        void run() throws IOException;
    }

    ImportFolder(String name, Console console) {
        this.name = name;
        this.console = console;
    }

    /**
     * Writes the files, and returns their paths as the user would give them.
     *
     * @param inputs the real paths of files that not even {@code force} may replace
     */
    List<String> write(List<ImportResult.ImportedFile> files, boolean force, Set<Path> inputs) {
        List<String> paths = files.stream()
                .map(file -> Path.of(name).resolve(file.name()).toString())
                .toList();
        paths.forEach(path -> checkFree(path, force, inputs));
        try {
            create(console.resolve(name).toAbsolutePath());
            List<OutputFile> outputs =
                    paths.stream().map(path -> OutputFile.named(path, console)).toList();
            outputs.forEach(OutputFile::requireReplaceable);
            for (int index = 0; index < files.size(); index++) {
                String text = files.get(index).text();
                Undo undo = restorer(TextOrigin.identity(console.resolve(paths.get(index))));
                outputs.get(index).write(out -> out.append(text));
                undos.push(undo);
            }
            return paths;
        } catch (IOException failure) {
            undo();
            throw new CommandException("write to " + name, failure);
        } catch (CommandException failure) {
            undo();
            throw failure;
        }
    }

    private void checkFree(String file, boolean force, Set<Path> inputs) {
        Path path = console.resolve(file);
        if (inputs.contains(TextOrigin.identity(path))) {
            throw new CommandException("cannot write " + file + ": it is an input file");
        }
        if (!force && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new CommandException(file + " exists, so nothing was written; use --force to replace it");
        }
    }

    private void create(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            create(folder.getParent());
            if (!Files.exists(folder)) {
                Files.createDirectory(folder);
                undos.push(() -> Files.delete(folder));
            }
        } else if (!Files.isDirectory(folder)) {
            throw new IOException(folder.getFileName() + " is a file, not a folder");
        }
    }

    private static Undo restorer(Path file) throws IOException {
        if (!Files.exists(file)) {
            return () -> Files.delete(file);
        }
        byte[] old = Files.readAllBytes(file);
        return () -> WholeFile.write(file, out -> out.write(old));
    }

    private void undo() {
        for (Undo step : undos) {
            try {
                step.run();
            } catch (IOException failure) {
                console.error(new CommandException("take back a change to " + name, failure).getMessage());
            }
        }
    }
}
