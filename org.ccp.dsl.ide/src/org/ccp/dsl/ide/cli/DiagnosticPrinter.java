package org.ccp.dsl.ide.cli;

import java.util.function.Predicate;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.diagnostics.SourceMap;

/** Writes a file's diagnostics to standard error, in the form that editors and build tools know from C compilers. */
final class DiagnosticPrinter {
    private static final int NUMBER_WIDTH = 5;

    private final String file;
    private final Analysis analysis;
    private final Console console;

    private DiagnosticPrinter(String file, Analysis analysis, Console console) {
        this.file = file;
        this.analysis = analysis;
        this.console = console;
    }

    static void print(String file, Analysis analysis, Console console) {
        print(file, analysis, diagnostic -> true, console);
    }

    static void print(String file, Analysis analysis, Predicate<Diagnostic> wanted, Console console) {
        analysis.diagnostics().stream().filter(wanted).forEach(new DiagnosticPrinter(file, analysis, console)::print);
    }

    static void print(String file, Analysis analysis, Diagnostic diagnostic, Console console) {
        new DiagnosticPrinter(file, analysis, console).print(diagnostic);
    }

    private void print(Diagnostic diagnostic) {
        String message = diagnostic.message() + " [" + diagnostic.code().id() + "]";
        printAt(diagnostic.span(), diagnostic.severity().id(), message);
        diagnostic.related().forEach(related -> printAt(related.span(), "note", related.message()));
    }

    private void printAt(Span span, String severity, String message) {
        SourceMap sources = analysis.sources();
        printAt(sources.pathOf(span, file), sources.fileOf(span), span, severity + ": " + message, console);
    }

    /** Prints a message with its place, and the line of the source below it. */
    static void printAt(String path, SourceFile source, Span span, String message, Console console) {
        String line = Integer.toString(source.line(span));
        console.report(path + ":" + line + ":" + source.column(span) + ": " + message);
        Excerpt excerpt = Excerpt.of(source.text(), source.local(span));
        String margin = " ".repeat(Math.max(NUMBER_WIDTH, line.length()));
        console.report(margin.substring(line.length()) + line + " | " + excerpt.line());
        console.report(margin + " | " + excerpt.underline());
    }
}
