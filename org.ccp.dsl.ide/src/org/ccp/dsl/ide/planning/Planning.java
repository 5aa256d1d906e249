package org.ccp.dsl.ide.planning;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Finding.Indeterminacy;
import org.ccp.compiler.result.Impasse;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.ide.planning.PlanResult.Failure;
import org.ccp.dsl.ide.planning.PlanResult.Reason;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.syntax.Sources;

/** Finds a plan for a problem, for every front end. */
public final class Planning {
    private static final Duration PATIENCE_FOR_REASONS = Duration.ofSeconds(20);

    private Planning() {}

    /** Blocks until there is a result, or ends with a {@link CancellationException} if the caller cancels. */
    public static PlanResult find(Analysis analysis, Problem problem, PlanRequest request, Cancellation cancellation) {
        if (analysis.hasDomainErrors() || analysis.compilation().isEmpty()) {
            return new Failure(Reason.REFUSED, "cannot plan while the domain has errors");
        }
        Deadline deadline = new Deadline(request.timeout(), cancellation);
        try {
            return search(analysis, problem, request, deadline, cancellation);
        } catch (CancellationException ended) {
            if (cancellation.isRequested() || !deadline.isRequested()) {
                throw ended;
            }
            return Failure.timedOut(request.timeout());
        } catch (LimitException | RefusalException refusal) {
            return new Failure(
                    Reason.REFUSED, "cannot plan: " + refusal.getMessage().replaceFirst("\\.$", ""));
        } catch (PlannerException fault) {
            return fault.failure();
        }
    }

    private static PlanResult search(
            Analysis analysis, Problem problem, PlanRequest request, Cancellation deadline, Cancellation user) {
        Compilation compilation = analysis.compilation().orElseThrow();
        if (compilation.simulator().check(problem, deadline).isPresent()) {
            return new Failure(Reason.REFUSED, "cannot plan from an initial state that is not legal");
        }
        List<Indeterminacy> open = Finding.indeterminacies(compilation.findings());
        Optional<PlannerCommand> command = request.planner().isEmpty()
                ? Optional.empty()
                : Optional.of(PlannerCommand.parse(request.planner().get(), request.folder()));
        if (!open.isEmpty()) {
            return refusal(open);
        }
        // A search might never end on such a goal. The analysis has looked for the fault already, at a fraction of the
        // cost.
        if (analysis.diagnostics().stream()
                .anyMatch(found -> found.code() == Code.IMPOSSIBLE_GOAL
                        && Sources.span(found.subject().eContainer()).equals(problem.span()))) {
            return Failure.UNREACHABLE.because(
                    compilation.explainer().whyIllegalGoal(problem, deadline).map(Impasse.IllegalGoal::new));
        }
        PlanResult result = command.isEmpty()
                ? result(compilation.planner().plan(problem, request.search(), deadline), compilation.costs())
                : new ExternalPlanner(analysis, problem, deadline, user).run(command.get());
        return result instanceof Failure failure && failure.reason() == Reason.UNSOLVABLE
                ? failure.because(whyNot(compilation, problem, deadline, user))
                : result;
    }

    /** The answer that there is no plan stands, even if the search for a reason runs out of time. */
    private static Optional<Impasse> whyNot(
            Compilation compilation, Problem problem, Cancellation deadline, Cancellation user) {
        try {
            return compilation.planner().whyNot(problem, new Deadline(PATIENCE_FOR_REASONS, deadline));
        } catch (CancellationException | LimitException gaveUp) {
            user.check();
            return Optional.empty();
        }
    }

    private static PlanResult result(PlanSearch search, Costs costs) {
        if (search instanceof PlanSearch.Found found) {
            return PlanResult.Plan.of(found.steps(), costs);
        }
        if (search instanceof PlanSearch.NoneWithin none) {
            return new Failure(
                    Reason.NONE_WITHIN_BOUND,
                    "no plan within " + Counts.of(none.steps(), "step") + "; there may be a longer one");
        }
        if (search instanceof PlanSearch.OutOfMemory full) {
            return new Failure(
                    Reason.OUT_OF_MEMORY,
                    "the search ran out of memory after " + Counts.of(full.states(), "state")
                            + "; there may still be a plan");
        }
        if (search instanceof PlanSearch.Refused refused) {
            return refusal(refused.indeterminate());
        }
        return Failure.UNREACHABLE;
    }

    private static Failure refusal(List<Indeterminacy> open) {
        return new Failure(
                Reason.REFUSED,
                open.stream()
                        .map(one -> one.instance() + " leaves " + one.effect().atom() + " undetermined")
                        .collect(Collectors.joining("; ", "cannot plan with indeterminate actions: ", "")));
    }
}
