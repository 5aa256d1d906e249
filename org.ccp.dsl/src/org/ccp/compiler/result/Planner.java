package org.ccp.compiler.result;

import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Statement;

/** Finds plans for the problems of a compiled domain. It may run the solver, and is safe to use from any thread. */
public interface Planner {
    /** Looks for a plan from a legal initial state. A plan that it returns has been replayed. */
    PlanSearch plan(Statement.Problem problem, SearchOptions options, Cancellation cancellation);

    /**
     * Why there is no plan for a problem whose goal is legal and whose actions are determinate. Empty if a plan turns up
     * after all.
     */
    Optional<Impasse> whyNot(Statement.Problem problem, Cancellation cancellation);
}
