package org.ccp.dsl.ide.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.edit.TextEdit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccp format}. */
@Command(name = "format", description = "Lay out domains, in place. Only white space changes.")
final class FormatCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A domain, or - to format standard input to standard output.")
    private List<String> files;

    @Option(
            names = "--check",
            description = "Write nothing; name the files that would change, and exit with 1 if there is one.")
    private boolean check;

    FormatCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        int status = ExitStatus.SUCCESS;
        for (String file : new LinkedHashSet<>(files)) {
            try {
                status = Math.max(status, format(InputFile.read(file, console), InputFile.STANDARD_INPUT.equals(file)));
            } catch (CommandException failure) {
                console.error(failure.getMessage());
                status = ExitStatus.CANNOT_RUN;
            }
        }
        return status;
    }

    private int format(InputFile input, boolean piped) {
        String text = input.source().text();
        Formatting formatting = Formatting.of(text);
        String formatted = TextEdit.apply(text, formatting.edits());
        boolean changed = !formatting.edits().isEmpty();
        if (check) {
            if (changed) {
                console.report(input.name() + ": not formatted");
            }
        } else if (piped && text.length() <= Limits.CHARACTERS) {
            // A text beyond the limit may not have been read to its end. It is not printed, since a part could be
            // mistaken for the whole.
            console.print(Content.encodedLike(input.source(), formatted));
        } else if (changed) {
            replace(input, formatted);
        }
        if (formatting.malformed() > 0) {
            // Report positions in the text that the user now has, which is the formatted one if the file was rewritten.
            reportMalformed(input.name(), check || piped ? text : formatted);
        }
        return formatting.malformed() > 0 || check && changed ? ExitStatus.FAULTY_DOMAIN : ExitStatus.SUCCESS;
    }

    private void replace(InputFile input, String formatted) {
        OutputFile output = OutputFile.named(input.name(), console);
        output.requireReplaceable();
        output.write(Content.encodedLike(input.source(), formatted));
    }

    private void reportMalformed(String name, String text) {
        Analysis analysis = Analyzer.standalone().analyzeWithoutSolver(text, Cancellation.NEVER);
        DiagnosticPrinter.print(
                name,
                analysis,
                found -> !SourceMap.isIncluded(found.span())
                        && (found.code() == Code.SYNTAX || found.code() == Code.LIMIT),
                console);
        console.report(name + ": statements that cannot be read were left as they are");
    }
}
