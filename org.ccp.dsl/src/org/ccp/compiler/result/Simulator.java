package org.ccp.compiler.result;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;

/** Runs the problems of a compiled domain. It may run the solver, and is safe to use from any thread. */
public interface Simulator {
    /** What the problem's initial state breaks, or empty if it is legal. The other methods need a legal one. */
    Optional<IllegalState> check(Problem problem, Cancellation cancellation);

    WorldState initialState(Problem problem);

    /**
     * Carries out the steps by the effects and rules themselves. A step may be any ground atom. The result is empty if
     * the steps reach the goal.
     */
    Optional<PlanFault> replay(Problem problem, List<Atom> plan, Cancellation cancellation);

    /**
     * A state that is not legal.
     *
     * @param broken the first rule instance ({@link Step.Caused}) or axiom or constraint ({@link Step.Required}) that it breaks
     * @param count how many axioms and constraints it breaks, and how many literals it lacks that a rule causes
     * @param missing the atoms that rules make true, directly or through each other, and that the state lacks
     */
    record IllegalState(Step broken, int count, List<Atom> missing) {}

    /** Why a list of steps is no plan. The step counts from 0, and is the plan's length for a missed goal. */
    record PlanFault(FaultKind kind, int step) {
        /** What goes wrong. */
        public enum FaultKind {
            NO_SUCH_INSTANCE,
            PRECONDITION_FAILS,
            NO_OUTCOME,
            SEVERAL_OUTCOMES,
            GOAL_MISSED
        }
    }
}
