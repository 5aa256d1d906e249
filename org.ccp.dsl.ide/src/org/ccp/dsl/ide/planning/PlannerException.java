package org.ccp.dsl.ide.planning;

import org.ccp.dsl.ide.planning.PlanResult.Failure;
import org.ccp.dsl.ide.planning.PlanResult.Reason;

/** Thrown when an external planner cannot be run or its plan cannot be read. The message is meant for the user. */
final class PlannerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    PlannerException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    Failure failure() {
        return new Failure(reason, getMessage());
    }
}
