package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The standard streams and the working directory: all that a command knows of its process. */
public final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Path workingDirectory;

    private final boolean terminal;

    /** A console that is no terminal. */
    public Console(InputStream in, OutputStream out, OutputStream err, Path workingDirectory) {
        this(in, out, err, workingDirectory, false);
    }

    Console(InputStream in, OutputStream out, OutputStream err, Path workingDirectory, boolean terminal) {
        this.terminal = terminal;
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.workingDirectory = workingDirectory;
    }

    /** Whether a person is watching standard error. */
    boolean isTerminal() {
        return terminal;
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    Path workingDirectory() {
        return workingDirectory;
    }

    /** The file that an argument names. */
    Path resolve(String name) {
        if (name.isEmpty()) {
            throw new CommandException("a file name is empty");
        }
        try {
            return workingDirectory.resolve(name);
        } catch (InvalidPathException invalid) {
            throw new CommandException("cannot use the file name " + name + ": " + invalid.getReason());
        }
    }

    /** Writes to standard output. If the reader closes the pipe, the writing stops without an error. */
    void print(Content content) {
        try {
            content.writeTo(out);
        } catch (IOException failure) {
            if (!ClosedPipe.caused(failure)) {
                throw new CommandException("write to standard output", failure);
            }
        }
    }

    /** Writes one line to standard error. */
    void report(String line) {
        err.print(TerminalText.harmless(line) + "\n");
    }

    /** Reports an error that has no place in a source file. */
    void error(String message) {
        report("ccp: error: " + message);
    }
}
