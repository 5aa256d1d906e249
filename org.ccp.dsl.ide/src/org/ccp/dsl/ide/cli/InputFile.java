package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.analysis.TimeOut;
import org.ccp.dsl.source.SourceText;

/**
 * A domain that an argument names, read into memory.
 *
 * @param name as messages show it
 */
record InputFile(String name, Path path, SourceText source) {
    static final String STANDARD_INPUT = "-";

    static InputFile read(String argument, Console console) {
        boolean piped = STANDARD_INPUT.equals(argument);
        String name = piped ? "<stdin>" : argument;
        Path path = console.resolve(piped ? "/dev/stdin" : argument);
        try {
            SourceText source = piped ? SourceText.read(console.in()) : SourceText.read(path);
            return new InputFile(name, path, source.requireDomain());
        } catch (IOException failure) {
            throw new CommandException("read " + name, failure);
        }
    }

    /**
     * Compiles the domain, and shows progress if that takes long. If the time runs out, the result's only diagnostic
     * says so.
     */
    Analysis analyze(Purpose purpose, Console console, TimeLimit limit) {
        try (ProgressLine progress = ProgressLine.start(console, "compiling", limit)) {
            return Analyzer.standalone().analyze(source.text(), purpose, progress);
        } catch (CancellationException timedOut) {
            TimeOut timeOut = TimeOut.of(timedOut);
            return Analyzer.standalone().abandoned(source.text(), timeOut, limit.message(timeOut, source.text()));
        }
    }

    /** The name without folder or extension. */
    String baseName() {
        String fileName = path.getFileName().toString();
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }
}
