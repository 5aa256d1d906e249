package org.ccp.dsl.ide.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.SearchOptions;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.planning.PlanRequest;
import org.ccp.dsl.ide.planning.PlanResult;
import org.ccp.dsl.ide.planning.PlanResult.Failure;
import org.ccp.dsl.ide.planning.PlanResult.Reason;
import org.ccp.dsl.ide.planning.Planning;
import org.ccp.dsl.ide.planning.WrittenPlan;
import org.ccp.dsl.narration.Impasses;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccp plan}. */
@Command(
        name = "plan",
        description = {
            "Print a cheapest plan for a problem, one action instance a line. Without costs, that is a shortest one.",
            "Without --timeout, it gives up after " + PlanRequest.DEFAULT_TIMEOUT_SECONDS + " seconds."
        },
        exitCodeList = {
            "0:a plan was found",
            "1:no plan was found, or errors in the domain",
            "2:bad usage, an unreadable file, or a planner that cannot be started"
        })
final class PlanCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The domain, or - for standard input.")
    private String file;

    @Option(names = "--problem", paramLabel = "NAME", description = "The problem, if the domain has several.")
    private String problem;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Look for no longer plan. By default there is no bound.")
    private Integer maxSteps;

    @Option(names = "--fast", description = "Find any plan quickly, in place of a cheapest one.")
    private boolean fast;

    @Option(
            names = "--planner",
            paramLabel = "COMMAND",
            description = "Run this PDDL planner instead, as in 'PROGRAM {domain} {problem} {plan}'."
                    + " Its plan need not be cheapest.")
    private String planner;

    @Mixin
    private final TimeLimit limit = new TimeLimit(PlanRequest.DEFAULT.timeout());

    PlanCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return limit.run(this::run);
    }

    private int run() {
        checkOptions();
        InputFile input = InputFile.read(file, console);
        Analysis analysis = input.analyze(Purpose.GENERAL_OPERATORS, console, limit);
        if (analysis.hasErrors()) {
            DiagnosticPrinter.print(input.name(), analysis, Diagnostic::isError, console);
            return ExitStatus.FAULTY_DOMAIN;
        }
        Problem chosen = ProblemArgument.select(Optional.ofNullable(problem), analysis);
        PlanResult result = find(analysis, chosen);
        return result instanceof PlanResult.Plan plan ? print(plan) : report((Failure) result, analysis, chosen);
    }

    private void checkOptions() {
        if (maxSteps != null && planner != null) {
            throw new CommandException("--max-steps bounds the embedded planner, so it does not go with --planner");
        }
        if (fast && planner != null) {
            throw new CommandException("--fast is a search of the embedded planner, so it does not go with --planner");
        }
        if (maxSteps != null && maxSteps < 0) {
            throw new CommandException("--max-steps must be at least 0");
        }
    }

    private PlanResult find(Analysis analysis, Problem chosen) {
        PlanRequest request = new PlanRequest(
                new SearchOptions(fast, maxSteps == null ? OptionalInt.empty() : OptionalInt.of(maxSteps)),
                limit.remaining(),
                Optional.ofNullable(planner),
                console.workingDirectory());
        try (ProgressLine progress = ProgressLine.start(console, "planning", Cancellation.NEVER)) {
            // The search cannot tell how much of it is done, so the progress line shows only the time.
            PlanResult result = Planning.find(analysis, chosen, request, progress::isRequested);
            return result instanceof Failure failure && failure.reason() == Reason.TIMED_OUT
                    ? Failure.timedOut(limit.allowed())
                    : result;
        } catch (CancellationException ended) {
            return new Failure(Reason.CANNOT_RUN, "interrupted", List.of());
        }
    }

    private int print(PlanResult.Plan plan) {
        List<Atom> steps = plan.steps();
        console.print(out -> out.append(WrittenPlan.text(steps)));
        plan.cost().ifPresent(cost -> console.report("ccp: the plan costs " + cost));
        if (plan.cutShort()) {
            console.report("ccp: the time ran out, so this is the planner's best plan so far");
        }
        if (steps.isEmpty()) {
            console.report("ccp: the goal holds at the start, so the plan is empty");
        }
        return ExitStatus.SUCCESS;
    }

    private int report(Failure failure, Analysis analysis, Problem chosen) {
        String hint =
                switch (failure.reason()) {
                    case NONE_WITHIN_BOUND -> " (raise --max-steps)";
                    case TIMED_OUT -> fast || planner != null
                            ? " (raise --timeout)"
                            : " (raise --timeout, or try --fast)";
                    case OUT_OF_MEMORY -> " (try " + (fast ? "" : "--fast, ")
                            + "--planner or a larger -Xmx in JAVA_OPTS)";
                    default -> "";
                };
        console.error(failure.message() + hint);
        failure.details().forEach(line -> console.report("  | " + line));
        failure.why().ifPresent(why -> new NarrationPrinter(analysis)
                .report(Impasses.of(why, chosen.span(), analysis.sources()), console));
        return failure.reason() == Reason.CANNOT_RUN ? ExitStatus.CANNOT_RUN : ExitStatus.FAULTY_DOMAIN;
    }
}
