package org.ccp.compiler.simulate;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.explain.IllegalStates;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.compiler.result.Simulator;
import org.ccp.compiler.result.WorldState;

/** Plans over the compiled operators, and replays over the theory that they came from. */
public final class SolverSimulator implements Simulator {
    private final Semantics semantics;
    private final List<CompiledAction> actions;
    private final List<Finding.Indeterminacy> indeterminate;

    public SolverSimulator(Semantics semantics, List<CompiledAction> actions, List<Finding> findings) {
        this.semantics = semantics;
        this.actions = actions;
        this.indeterminate = Finding.indeterminacies(findings);
    }

    @Override
    public Optional<IllegalState> check(Problem problem, Cancellation cancellation) {
        return Workers.call(() -> IllegalStates.check(semantics, start(problem).state(), cancellation));
    }

    @Override
    public WorldState initialState(Problem problem) {
        return start(problem);
    }

    /** Complex atoms follow from the others, so any that the problem lists are passed over. */
    private Snapshot start(Problem problem) {
        BitSet bits = new BitSet();
        problem.initial().stream()
                .mapToInt(semantics.theory().atoms()::number)
                .filter(atom -> atom != AtomTable.ILLEGAL && semantics.theory().isVariable(atom))
                .forEach(bits::set);
        return new Snapshot(semantics, actions, bits);
    }

    @Override
    public PlanSearch plan(Problem problem, int maxSteps, Cancellation cancellation) {
        if (!indeterminate.isEmpty()) {
            return new PlanSearch.Refused(indeterminate);
        }
        PlanSearch result = LimitException.locate(
                problem.span(), () -> Workers.call(() -> search(problem, maxSteps, cancellation)));
        if (result instanceof PlanSearch.Found found) {
            replay(problem, found.steps(), cancellation).ifPresent(fault -> {
                throw new IllegalStateException("The plan " + found.steps() + " fails its replay: " + fault);
            });
        }
        return result;
    }

    private PlanSearch search(Problem problem, int maxSteps, Cancellation cancellation) {
        Timeline timeline =
                new Timeline(semantics.theory(), actions, start(problem).state(), cancellation);
        long constants = -1;
        for (int length = 0; ; length++) {
            int goal = timeline.atEnd(problem.goal());
            Optional<List<Atom>> plan = timeline.run(goal);
            if (plan.isPresent()) {
                return new PlanSearch.Found(plan.get());
            }
            // Once no further atom becomes changeable, a goal that is plainly false stays so.
            boolean outOfReach = goal == Circuit.FALSE && timeline.constants() == constants;
            if (outOfReach || timeline.run(Circuit.TRUE).isEmpty()) {
                return new PlanSearch.Unreachable();
            }
            if (length >= maxSteps) {
                return new PlanSearch.NoneWithin(maxSteps);
            }
            constants = timeline.constants();
            timeline.addStep();
        }
    }

    @Override
    public Optional<PlanFault> replay(Problem problem, List<Atom> plan, Cancellation cancellation) {
        Snapshot state = start(problem);
        for (int step = 0; step < plan.size(); step++) {
            List<WorldState> outcomes = state.outcomes(plan.get(step), 2, cancellation);
            if (outcomes.size() != 1) {
                return Optional.of(new PlanFault(fault(state, plan.get(step), outcomes, cancellation), step));
            }
            state = (Snapshot) outcomes.get(0);
        }
        return state.holds(problem.goal())
                ? Optional.empty()
                : Optional.of(new PlanFault(PlanFault.Kind.GOAL_MISSED, plan.size()));
    }

    private static PlanFault.Kind fault(
            Snapshot state, Atom instance, List<WorldState> outcomes, Cancellation cancellation) {
        if (!state.isInstance(instance)) {
            return PlanFault.Kind.NO_SUCH_INSTANCE;
        }
        if (!state.meetsPrecondition(instance, cancellation)) {
            return PlanFault.Kind.PRECONDITION_FAILS;
        }
        return outcomes.isEmpty() ? PlanFault.Kind.NO_OUTCOME : PlanFault.Kind.SEVERAL_OUTCOMES;
    }
}
