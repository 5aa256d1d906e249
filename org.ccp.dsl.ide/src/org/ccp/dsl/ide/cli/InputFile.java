package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.analysis.TimeOut;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.TextOrigin;

/**
 * A domain that an argument names, read into memory.
 *
 * @param name as messages show it
 */
record InputFile(String name, Path path, SourceText source, TextOrigin origin) {
    static final String STANDARD_INPUT = "-";

    static InputFile read(String argument, Console console) {
        boolean piped = STANDARD_INPUT.equals(argument);
        String name = piped ? "<stdin>" : argument;
        Path path = console.resolve(piped ? "/dev/stdin" : argument);
        try {
            SourceText source = piped ? SourceText.read(console.in()) : SourceText.read(path);
            // What standard input includes is relative to the working folder.
            return new InputFile(
                    name, path, source.requireDomain(), TextOrigin.of(piped ? console.resolve("stdin") : path));
        } catch (IOException failure) {
            throw new CommandException("read " + name, failure);
        }
    }

    /**
     * Compiles the domain, and shows progress if that takes long. If the time runs out, the result's only diagnostic
     * says so.
     */
    Analysis analyze(Purpose purpose, Console console, TimeLimit limit) {
        Analyzer analyzer = Analyzer.standalone();
        SourceMap sources = SourceMap.of(source.text());
        try (ProgressLine progress = ProgressLine.start(console, "compiling", limit)) {
            Analysis linked = analyzer.link(source.text(), origin, progress);
            sources = linked.sources();
            return analyzer.analyze(linked.resource(), purpose, progress);
        } catch (CancellationException timedOut) {
            TimeOut timeOut = TimeOut.of(timedOut);
            return analyzer.abandoned(sources, timeOut, limit.message(timeOut, sources));
        }
    }

    /** The name without folder or extension. */
    String baseName() {
        String fileName = path.getFileName().toString();
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }
}
