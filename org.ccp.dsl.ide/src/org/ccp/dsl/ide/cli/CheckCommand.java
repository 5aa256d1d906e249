package org.ccp.dsl.ide.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccp check}. */
@Command(name = "check", description = "Report the errors and warnings of domains.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A domain, or - for standard input.")
    private List<String> files;

    @Mixin
    private final DiagnosticFormat format = new DiagnosticFormat();

    @Option(names = "--strict", description = "Fail on warnings too.")
    private boolean strict;

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return limit.run(this::run);
    }

    private int run() {
        format.requireKnown();
        int status = ExitStatus.SUCCESS;
        for (String file : new LinkedHashSet<>(files)) {
            try {
                status = Math.max(status, check(InputFile.read(file, console)));
            } catch (CommandException unreadable) {
                console.error(unreadable.getMessage());
                status = ExitStatus.CANNOT_RUN;
            }
        }
        format.finish(console);
        return status;
    }

    private int check(InputFile input) {
        Analysis analysis = input.analyze(Purpose.DIAGNOSTICS, console, limit);
        format.report(input.name(), analysis, console);
        boolean warned = analysis.diagnostics().stream().anyMatch(found -> found.severity() == Severity.WARNING);
        return analysis.hasErrors() || strict && warned ? ExitStatus.FAULTY_DOMAIN : ExitStatus.SUCCESS;
    }
}
