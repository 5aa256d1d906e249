package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalizer;
import org.ccp.compiler.result.Impasse;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.compiler.result.Planner;
import org.ccp.compiler.result.SearchOptions;
import org.ccp.compiler.simulate.SolverSimulator;
import org.ccp.compiler.solve.DomainSolver;
import org.ccp.compiler.solve.Semantics;

/** Plans by searching forward from the initial state, over the compiled operators. */
public final class ForwardPlanner implements Planner {
    private final Semantics semantics;
    private final List<CompiledAction> actions;
    private final List<Finding.Indeterminacy> indeterminate;
    private final Generalizer generalizer;
    private final SolverSimulator simulator;
    private final Costs costs;

    public ForwardPlanner(
            Semantics semantics, DomainSolver solver, Generalizer generalizer, SolverSimulator simulator, Costs costs) {
        this.semantics = semantics;
        this.actions = solver.actions();
        this.indeterminate = Finding.indeterminacies(solver.findings());
        this.generalizer = generalizer;
        this.simulator = simulator;
        this.costs = costs;
    }

    @Override
    public PlanSearch plan(Problem problem, SearchOptions options, Cancellation cancellation) {
        if (!indeterminate.isEmpty()) {
            return new PlanSearch.Refused(indeterminate);
        }
        PlanSearch result = LimitException.locate(
                problem.span(),
                () -> Workers.call(() -> search(
                        Relevance.prune(ground(problem, grounder(problem, cancellation), cancellation), cancellation),
                        options,
                        cancellation)));
        if (result instanceof PlanSearch.Found found) {
            simulator.replay(problem, found.steps(), cancellation).ifPresent(fault -> {
                throw new IllegalStateException("The plan " + found.steps() + " fails its replay: " + fault);
            });
        }
        return result;
    }

    @Override
    public Optional<Impasse> whyNot(Problem problem, Cancellation cancellation) {
        return LimitException.locate(
                problem.span(),
                () -> Workers.call(() -> {
                    TaskGrounder grounder = grounder(problem, cancellation);
                    GroundTask task = Relevance.pruneForParts(ground(problem, grounder, cancellation), cancellation);
                    return grounder.mayHold(problem.goal(), Map.of())
                            ? new GoalSurvey(task, new MemoryBudget(halfOfFreeMemory()), cancellation)
                                    .rivalry(Expressions.conjuncts(problem.goal()), this::instance)
                            : Optional.of(new NeedChain(semantics, grounder, cancellation).from(problem.goal()));
                }));
    }

    private TaskGrounder grounder(Problem problem, Cancellation cancellation) {
        return new TaskGrounder(semantics, costs, simulator.startState(problem), cancellation);
    }

    private GroundTask ground(Problem problem, TaskGrounder grounder, Cancellation cancellation) {
        List<OperatorSource> sources = Workers.map(actions.size(), index -> source(actions.get(index), cancellation));
        return grounder.ground(sources, problem.goal());
    }

    private OperatorSource source(CompiledAction action, Cancellation cancellation) {
        return semantics.vocabulary().uses(Shortcut.PROVED_OPERATORS)
                        && generalizer.generalize(action.symbol(), cancellation) instanceof LiftedOperator operator
                        && operator.evidence().isProved()
                ? OperatorSource.of(operator, semantics)
                : OperatorSource.of(action, semantics.theory());
    }

    /** Gives the next turn to the search that has done the least work, until one has an answer or none has memory. */
    private PlanSearch search(GroundTask task, SearchOptions options, Cancellation cancellation) {
        List<StateSearch> searches = new ArrayList<>(searches(task, options, cancellation));
        int mostStates = 0;
        while (!searches.isEmpty()) {
            cancellation.check();
            StateSearch search = Collections.min(searches, Comparator.comparingLong(StateSearch::work));
            try {
                if (search.advance()) {
                    return result(search, task, options);
                }
            } catch (MemoryBudget.SpentException spent) {
                mostStates = Math.max(mostStates, search.space().size());
                searches.remove(search);
            }
        }
        return new PlanSearch.OutOfMemory(mostStates);
    }

    /**
     * LM-cut spares most states in many tasks. In others, puzzles above all, it spares few and takes far longer for each.
     * That cannot be told in advance, so a blind search takes turns with it.
     */
    private List<StateSearch> searches(GroundTask task, SearchOptions options, Cancellation cancellation) {
        long bytes = options.memoryBytes().orElseGet(ForwardPlanner::halfOfFreeMemory);
        if (options.fast()) {
            return List.of(new GreedySearch(task, options.maxSteps(), new MemoryBudget(bytes), cancellation));
        }
        List<CostEstimator> estimators = new ArrayList<>(List.of(new LandmarkCut(task, cancellation)));
        if (semantics.vocabulary().uses(Shortcut.BLIND_SEARCH)) {
            estimators.add(new BlindEstimator(task));
        }
        return estimators.stream()
                .<StateSearch>map(estimator -> new CheapestSearch(
                        task, estimator, options.maxSteps(), new MemoryBudget(bytes / estimators.size())))
                .toList();
    }

    private PlanSearch result(StateSearch ended, GroundTask task, SearchOptions options) {
        if (ended.plan().isPresent()) {
            return new PlanSearch.Found(Arrays.stream(ended.plan().orElseThrow())
                    .mapToObj(task.operators()::get)
                    .map(this::instance)
                    .toList());
        }
        return ended.space().isBoundReached()
                ? new PlanSearch.NoneWithin(options.maxSteps().orElseThrow())
                : new PlanSearch.Unreachable();
    }

    /** The other half is for the collector, and for whatever else runs in this process. */
    private static long halfOfFreeMemory() {
        Runtime runtime = Runtime.getRuntime();
        return (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory()) / 2;
    }

    private Atom instance(TaskOperator operator) {
        return semantics
                .vocabulary()
                .universe()
                .atom(actions.get(operator.action()).symbol().name(), operator.arguments());
    }
}
