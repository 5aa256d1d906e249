package org.ccp.compiler.simulate;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.explain.IllegalStates;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Simulator;
import org.ccp.compiler.result.WorldState;
import org.ccp.compiler.solve.Semantics;

/** Carries actions out by the effects and rules themselves, so it can check what the compiled operators claim. */
public final class SolverSimulator implements Simulator {
    private final Semantics semantics;
    private final List<CompiledAction> actions;

    public SolverSimulator(Semantics semantics, List<CompiledAction> actions) {
        this.semantics = semantics;
        this.actions = actions;
    }

    @Override
    public Optional<IllegalState> check(Problem problem, Cancellation cancellation) {
        return Workers.call(() -> IllegalStates.check(semantics, startState(problem), cancellation));
    }

    @Override
    public WorldState initialState(Problem problem) {
        return start(problem);
    }

    public State startState(Problem problem) {
        return start(problem).state();
    }

    /** Complex atoms follow from the others, so any that the problem lists are passed over. */
    private Snapshot start(Problem problem) {
        BitSet trueAtoms = new BitSet();
        problem.initial().stream()
                .mapToInt(semantics.theory().atoms()::number)
                .filter(atom -> atom != AtomTable.ILLEGAL && semantics.theory().isVariable(atom))
                .forEach(trueAtoms::set);
        return new Snapshot(semantics, actions, trueAtoms);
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
                : Optional.of(new PlanFault(PlanFault.FaultKind.GOAL_MISSED, plan.size()));
    }

    private static PlanFault.FaultKind fault(
            Snapshot state, Atom instance, List<WorldState> outcomes, Cancellation cancellation) {
        if (!state.isInstance(instance)) {
            return PlanFault.FaultKind.NO_SUCH_INSTANCE;
        }
        if (!state.meetsPrecondition(instance, cancellation)) {
            return PlanFault.FaultKind.PRECONDITION_FAILS;
        }
        return outcomes.isEmpty() ? PlanFault.FaultKind.NO_OUTCOME : PlanFault.FaultKind.SEVERAL_OUTCOMES;
    }
}
