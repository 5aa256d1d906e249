package org.ccp.dsl.ide.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.suggest.DomainAtHand;
import org.ccp.dsl.ide.suggest.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ccp suggest}. */
@Command(name = "suggest", description = "Find the rules behind a domain's effects, and effects that seem forgotten.")
final class SuggestCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A domain or a problem file, or - for standard input.")
    private String file;

    @Mixin
    private final DiagnosticFormat format = new DiagnosticFormat();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    SuggestCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return limit.run(this::run);
    }

    private int run() {
        format.requireKnown();
        InputFile input = InputFile.read(file, console);
        Analysis analysis =
                Analyzer.standalone().analyzeWithoutSolver(input.source().text(), input.origin(), limit);
        List<Diagnostic> found = analysis.hasErrors() ? analysis.diagnostics() : suggest(analysis, input);
        format.report(input.name(), analysis.withDiagnostics(found), console);
        format.finish(console);
        return analysis.hasErrors() ? ExitStatus.FAULTY_DOMAIN : ExitStatus.SUCCESS;
    }

    private List<Diagnostic> suggest(Analysis analysis, InputFile input) {
        Suggestions suggestions;
        List<Diagnostic> found = new ArrayList<>();
        try (ProgressLine progress = ProgressLine.start(console, "searching", limit)) {
            suggestions = new Suggestions(DomainAtHand.of(analysis, progress), progress);
            found.addAll(suggestions.forgotten(analysis));
            suggestions.extraction().ifPresent(extraction -> found.addAll(suggestions.derivable(extraction, analysis)));
        }
        suggestions.obstacleToExtraction().ifPresent(reason -> console.report(input.name() + ": " + reason));
        return found;
    }
}
