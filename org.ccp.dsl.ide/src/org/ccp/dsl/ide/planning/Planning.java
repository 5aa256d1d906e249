package org.ccp.dsl.ide.planning;

import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.dsl.analysis.Analysis;

/** Finds a plan for a problem, for every front end. */
public final class Planning {
    private Planning() {}

    /** Blocks until there is a result, or ends with a {@code CancellationException} if the caller cancels. */
    public static PlanResult find(Analysis analysis, Problem problem, PlanRequest request, Cancellation cancellation) {
        return new PlanResult.Failure(PlanResult.Reason.REFUSED, "no planner is available");
    }
}
