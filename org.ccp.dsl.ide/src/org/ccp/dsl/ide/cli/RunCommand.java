package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.planning.WrittenPlan;
import org.ccp.dsl.ide.stepping.PlanRun;
import org.ccp.dsl.narration.Quotation;
import org.ccp.dsl.source.SourceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccp run}. */
@Command(
        name = "run",
        description = "Check a plan, and show what each of its steps changes.",
        exitCodeList = {
            "0:the plan reaches the goal",
            "1:it does not, or errors in the domain",
            "2:bad usage or an unreadable file"
        })
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "FILE", description = "The domain or problem file, or - for standard input.")
    private String file;

    @Parameters(
            index = "1",
            paramLabel = "PLAN",
            description = "Steps like go(a, b) or (go a b), or - for standard input.")
    private String plan;

    @Option(names = "--problem", paramLabel = "NAME", description = "The problem, if the domain has several.")
    private String problem;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description = "text (the default) or json.")
    private String format;

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return limit.run(this::run);
    }

    private int run() {
        boolean json = DiagnosticFormat.isJson(format);
        if (InputFile.STANDARD_INPUT.equals(file) && file.equals(plan)) {
            throw new CommandException("only one of FILE and PLAN can be standard input");
        }
        InputFile input = InputFile.read(file, console);
        String text = readPlan();
        Analysis analysis = input.analyze(Purpose.GENERAL_OPERATORS, console, limit);
        if (analysis.hasErrors()) {
            DiagnosticPrinter.print(input.name(), analysis, Diagnostic::isError, console);
            return ExitStatus.FAULTY_DOMAIN;
        }
        Problem chosen = ProblemArgument.select(Optional.ofNullable(problem), analysis);
        PlanRun run = PlanRun.of(
                analysis,
                chosen,
                steps(text, analysis),
                step -> GroundArgument.whyNoInstance(
                        step, analysis.description().orElseThrow()),
                limit);
        RunPrinter printer = new RunPrinter(run, analysis, input.name());
        console.print(json ? printer::json : printer::text);
        run.fault().ifPresent(fault -> {
            console.error(printer.verdict());
            fault.source().ifPresent(source -> console.report("  " + Quotation.withPlace(analysis.sources(), source)));
        });
        return run.fault().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAULTY_DOMAIN;
    }

    private String readPlan() {
        try {
            return (InputFile.STANDARD_INPUT.equals(plan)
                            ? SourceText.read(console.in())
                            : SourceText.read(console.resolve(plan)))
                    .text();
        } catch (IOException failure) {
            throw new CommandException("read " + plan, failure);
        }
    }

    private List<Atom> steps(String text, Analysis analysis) {
        try {
            return WrittenPlan.read(text, analysis, limit);
        } catch (WrittenPlan.MalformedPlanException malformed) {
            throw new CommandException("cannot read " + plan + ": " + malformed.getMessage());
        }
    }
}
