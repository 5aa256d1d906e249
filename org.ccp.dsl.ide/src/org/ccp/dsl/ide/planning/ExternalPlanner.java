package org.ccp.dsl.ide.planning;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Simulator;
import org.ccp.compiler.result.Simulator.PlanFault;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.pddl.PddlExport;
import org.ccp.dsl.ide.planning.PlanResult.Failure;
import org.ccp.dsl.ide.planning.PlanResult.Reason;

/**
 * Hands a problem to an installed planner as PDDL. The plan that comes back is accepted only if the simulator can
 * replay it.
 */
final class ExternalPlanner {
    private static final int SHOWN_LINES = 10;

    /** Fast Downward's statuses for a task that its translator or its search proves unsolvable. */
    private static final Set<Integer> UNSOLVABLE_STATUSES = Set.of(10, 11);

    private static final Pattern UNSOLVABLE_VERDICT = Pattern.compile(
            "(problem|task) (is )?(proven |provably )?unsolvable|generating unsolvable task|goal can be simplified to false",
            Pattern.CASE_INSENSITIVE);

    /**
     * Fast Downward prints this when it runs out of states. It does so after a bounded or pruned search too, so this
     * does not prove that there is no plan.
     */
    private static final String EXHAUSTED = "Completely explored state space";

    /** Fast Downward's status for a task that has something which its search or its heuristic cannot handle. */
    private static final int UNSUPPORTED_STATUS = 34;

    /** FF ends a plan for a disjunctive goal with this step of its own. */
    static final String GOAL_STEP = "reach-goal";

    /** The extra time, after the deadline, for replaying the plans that the planner has written so far. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final Simulator simulator;
    private final Costs costs;
    private final Problem problem;
    private final Cancellation deadline;
    private final Cancellation user;
    private final PddlExport export;

    /** @param deadline ends the planner when the time is up or the user cancels */
    ExternalPlanner(Analysis analysis, Problem problem, Cancellation deadline, Cancellation user) {
        this.problem = problem;
        this.deadline = deadline;
        this.user = user;
        simulator = analysis.compilation().orElseThrow().simulator();
        costs = analysis.compilation().orElseThrow().costs();
        export = new PddlExport(analysis, GeneratorRequest.everything("ccp"), deadline);
    }

    PlanResult run(PlannerCommand command) {
        try (PlannerProcess process = new PlannerProcess()) {
            Map<String, Path> files = prepare(process.folder());
            int status;
            try {
                status = process.run(command.with(files), deadline);
            } catch (CancellationException ended) {
                user.check();
                if (deadline.isRequested()
                        && best(files.get(PlannerCommand.PLAN)).orElse(null) instanceof PlanResult.Plan plan) {
                    return new PlanResult.Plan(plan.steps(), plan.cost(), true);
                }
                throw ended;
            }
            // Look for a plan whatever the status. A planner that runs out of time while improving a plan reports
            // failure, although it has found one.
            Optional<PlanResult> result = best(files.get(PlannerCommand.PLAN));
            if (result.isPresent()
                    && (result.get() instanceof PlanResult.Plan
                            || status == 0 && !saysUnsolvable(process.lastLines()))) {
                return result.get();
            }
            return failure(status, process.lastLines(), command);
        } catch (IOException failure) {
            return new Failure(Reason.CANNOT_RUN, "cannot use the planner's temporary files: " + failure.getMessage());
        }
    }

    /**
     * The best plan that is valid. Earlier plans are tried too, since the planner may have been stopped while writing
     * its last. If none is valid, returns what is wrong with the last.
     */
    private Optional<PlanResult> best(Path plan) throws IOException {
        Deadline grace = new Deadline(GRACE, Cancellation.NEVER);
        Cancellation cancellation = () -> user.isRequested() || deadline.isRequested() && grace.isRequested();
        Optional<PlanResult> fault = Optional.empty();
        for (Path file : PlanFile.find(plan)) {
            PlanResult result = check(file, cancellation);
            if (result instanceof PlanResult.Plan) {
                return Optional.of(result);
            }
            fault = fault.or(() -> Optional.of(result));
        }
        return fault;
    }

    private Map<String, Path> prepare(Path folder) throws IOException {
        Path domainFile = folder.resolve("domain.pddl");
        Path problemFile = folder.resolve("problem.pddl");
        try (Writer domainText = Files.newBufferedWriter(domainFile);
                Writer problemText = Files.newBufferedWriter(problemFile)) {
            export.writeDomain(domainText);
            export.writeProblem(problem, problemText);
        }
        return Map.of(
                PlannerCommand.DOMAIN, domainFile,
                PlannerCommand.PROBLEM, problemFile,
                PlannerCommand.PLAN, folder.resolve("plan"));
    }

    private static Failure failure(int status, List<String> output, PlannerCommand command) {
        List<String> last = output.subList(Math.max(0, output.size() - SHOWN_LINES), output.size());
        if (UNSOLVABLE_STATUSES.contains(status) || saysUnsolvable(output)) {
            return new Failure(
                    Reason.UNSOLVABLE, "the planner reports that no plan exists (exit status " + status + ")", last);
        }
        if (output.stream().anyMatch(line -> line.contains(EXHAUSTED))) {
            return new Failure(
                    Reason.UNSOLVABLE,
                    "the planner found no plan in all the states that it searches (exit status " + status + ")",
                    last);
        }
        if (status == UNSUPPORTED_STATUS) {
            return new Failure(
                    Reason.PLANNER_FAILED,
                    "the planner failed with exit status " + status
                            + ". From Fast Downward this means that the search does not support the task: lmcut, for one, refuses"
                            + " conditional effects and axioms, which the translator may add itself. Try astar(blind()) or astar(hmax())",
                    last);
        }
        if (status != 0) {
            return new Failure(Reason.PLANNER_FAILED, "the planner failed with exit status " + status, last);
        }
        String hint = command.mentions(PlannerCommand.PLAN) ? "" : "; its command lacks " + PlannerCommand.PLAN;
        return new Failure(Reason.PLANNER_FAILED, "the planner ended without writing a plan" + hint, last);
    }

    private static boolean saysUnsolvable(List<String> output) {
        return output.stream().anyMatch(UNSOLVABLE_VERDICT.asPredicate());
    }

    private PlanResult check(Path file, Cancellation cancellation) throws IOException {
        List<List<String>> written;
        try {
            written = PlanFile.read(file);
        } catch (PlannerException unreadable) {
            return unreadable.failure();
        }
        Function<List<String>, Optional<Atom>> reader = export.stepReader();
        List<Atom> steps = new ArrayList<>();
        for (List<String> words : written) {
            Optional<Atom> step = reader.apply(words);
            boolean last = steps.size() == written.size() - 1;
            if (step.isEmpty() && last && GOAL_STEP.equalsIgnoreCase(String.join(" ", words))) {
                break;
            }
            if (step.isEmpty()) {
                return invalid("step " + (steps.size() + 1) + ", (" + PlanFile.quoted(String.join(" ", words))
                        + "), names an unknown action or object");
            }
            steps.add(step.orElseThrow());
        }
        return simulator
                .replay(problem, steps, cancellation)
                .map(fault -> invalid(describe(fault, steps)))
                .orElseGet(() -> PlanResult.Plan.of(List.copyOf(steps), costs));
    }

    private static String describe(PlanFault fault, List<Atom> steps) {
        String step = fault.step() < steps.size() ? "step " + (fault.step() + 1) + ", " + steps.get(fault.step()) : "";
        return switch (fault.kind()) {
            case NO_SUCH_INSTANCE -> step + ", is no legal action instance";
            case PRECONDITION_FAILS -> "the precondition of " + step + ", does not hold";
            case NO_OUTCOME -> step + ", leads to no legal state";
            case SEVERAL_OUTCOMES -> step + ", has several outcomes";
            case GOAL_MISSED -> steps.isEmpty()
                    ? "it is empty, and the goal does not hold"
                    : "the goal does not hold at its end";
        };
    }

    private static PlanResult invalid(String reason) {
        return new Failure(Reason.PLANNER_FAILED, "the planner's plan is invalid: " + reason);
    }
}
