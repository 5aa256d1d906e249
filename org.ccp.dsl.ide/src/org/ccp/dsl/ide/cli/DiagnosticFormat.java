package org.ccp.dsl.ide.cli;

import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.json.DiagnosticsJson;
import picocli.CommandLine.Option;

/** The option {@code --format} of the commands whose result is diagnostics. */
final class DiagnosticFormat {
    private final DiagnosticsJson document = new DiagnosticsJson();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text on standard error (the default), or json on standard output.")
    private String format;

    void requireKnown() {
        if (!isJson() && !"text".equals(format)) {
            throw new CommandException("the format '" + format + "' is not one of text, json");
        }
    }

    void report(String file, Analysis analysis, Console console) {
        if (isJson()) {
            document.add(file, analysis);
        } else {
            DiagnosticPrinter.print(file, analysis, console);
        }
    }

    /** Prints the one JSON document of all that was reported. */
    void finish(Console console) {
        if (isJson()) {
            console.print(document::write);
        }
    }

    private boolean isJson() {
        return "json".equals(format);
    }
}
