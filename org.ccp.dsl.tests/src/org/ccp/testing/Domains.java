package org.ccp.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.translation.Translation;

/** Turns domain text into what the compiler's tests work on. */
public final class Domains {
    private Domains() {}

    /** The text of a file below the test module's {@code domains} folder, such as {@code valid/monkey}. */
    public static String read(String name) {
        try {
            return Files.readString(Path.of("domains", name + ".ccp"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Translates without validating, so the text must have no mistake in its names. */
    public static Description describe(String text) {
        return new Translation(Analyzer.standalone()
                        .analyzeWithoutSolver(text, Cancellation.NEVER)
                        .model())
                .description();
    }

    /** The whole analysis, with the solver. */
    public static Analysis analyze(String text) {
        return Analyzer.standalone().analyze(text, Cancellation.NEVER);
    }

    public static Compilation compile(String text) {
        return Compiler.compile(describe(text), Cancellation.NEVER);
    }
}
