package org.ccp.compiler.plan;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.compiler.result.Planner;
import org.ccp.compiler.simulate.SolverSimulator;

/** Plans by satisfiability, over the compiled operators: it tries runs of no steps, one step, two steps and so on. */
public final class SatPlanner implements Planner {
    private final GroundTheory theory;
    private final List<CompiledAction> actions;
    private final List<Finding.Indeterminacy> indeterminate;
    private final SolverSimulator simulator;

    public SatPlanner(
            GroundTheory theory, List<CompiledAction> actions, List<Finding> findings, SolverSimulator simulator) {
        this.theory = theory;
        this.actions = actions;
        this.indeterminate = Finding.indeterminacies(findings);
        this.simulator = simulator;
    }

    @Override
    public PlanSearch plan(Problem problem, int maxSteps, Cancellation cancellation) {
        if (!indeterminate.isEmpty()) {
            return new PlanSearch.Refused(indeterminate);
        }
        PlanSearch result = LimitException.locate(
                problem.span(), () -> Workers.call(() -> search(problem, maxSteps, cancellation)));
        if (result instanceof PlanSearch.Found found) {
            simulator.replay(problem, found.steps(), cancellation).ifPresent(fault -> {
                throw new IllegalStateException("The plan " + found.steps() + " fails its replay: " + fault);
            });
        }
        return result;
    }

    private PlanSearch search(Problem problem, int maxSteps, Cancellation cancellation) {
        Timeline timeline = new Timeline(theory, actions, simulator.startState(problem), cancellation);
        long constantCount = -1;
        for (int length = 0; ; length++) {
            int goalLiteral = timeline.literalAtEnd(problem.goal());
            Optional<List<Atom>> plan = timeline.run(goalLiteral);
            if (plan.isPresent()) {
                return new PlanSearch.Found(plan.get());
            }
            // The goal is the constant false, and the last step made no further atom changeable. Then no later step
            // will either, so the goal stays false.
            boolean outOfReach = goalLiteral == Circuit.FALSE && timeline.constantCount() == constantCount;
            if (outOfReach || timeline.run(Circuit.TRUE).isEmpty()) {
                return new PlanSearch.Unreachable();
            }
            if (length >= maxSteps) {
                return new PlanSearch.NoneWithin(maxSteps);
            }
            constantCount = timeline.constantCount();
            timeline.addStep();
        }
    }
}
