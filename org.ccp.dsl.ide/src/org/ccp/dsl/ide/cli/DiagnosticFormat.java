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
        isJson(format);
    }

    /** Refuses anything but text and json. */
    static boolean isJson(String format) {
        if (!"json".equals(format) && !"text".equals(format)) {
            throw new CommandException("the format '" + format + "' is not one of text, json");
        }
        return "json".equals(format);
    }

    void report(String file, Analysis analysis, Console console) {
        if (isJson(format)) {
            document.add(file, analysis);
        } else {
            DiagnosticPrinter.print(file, analysis, console);
        }
    }

    /** Prints the one JSON document of all that was reported. */
    void finish(Console console) {
        if (isJson(format)) {
            console.print(document::write);
        }
    }
}
