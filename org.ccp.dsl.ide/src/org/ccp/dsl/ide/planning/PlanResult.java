package org.ccp.dsl.ide.planning;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ccp.compiler.control.Deadline;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Impasse;

/** A plan, or why there is none to show. */
public sealed interface PlanResult {
    /**
     * A plan that has been replayed. It has no steps if the goal holds at the start.
     *
     * @param cost empty if the domain gives no costs
     * @param cutShort whether the time ran out while the planner was looking for a better one
     */
    record Plan(List<Atom> steps, OptionalLong cost, boolean cutShort) implements PlanResult {
        static Plan of(List<Atom> steps, Costs costs) {
            return new Plan(
                    steps, costs.areGiven() ? OptionalLong.of(costs.total(steps)) : OptionalLong.empty(), false);
        }
    }

    /**
     * No plan.
     *
     * @param message one line for users, which starts in lower case and has no full stop
     * @param details the last lines that an external planner wrote, if they may say more
     * @param why the reason that there is no plan, if one was found in time
     */
    record Failure(Reason reason, String message, List<String> details, Optional<Impasse> why) implements PlanResult {
        /** The result when the embedded planner has proved that there is no plan. */
        public static final Failure UNREACHABLE =
                new Failure(Reason.UNSOLVABLE, "no plan exists: the goal cannot be reached from the initial state");

        public Failure(Reason reason, String message, List<String> details) {
            this(reason, message, details, Optional.empty());
        }

        Failure because(Optional<Impasse> impasse) {
            return new Failure(reason, message, details, impasse);
        }

        Failure(Reason reason, String message) {
            this(reason, message, List.of());
        }

        public static Failure timedOut(Duration allowed) {
            return new Failure(
                    Reason.TIMED_OUT, "timed out after " + Deadline.text(allowed) + "; there may still be a plan");
        }
    }

    /** The kinds of failure. */
    enum Reason {
        /** The domain has errors, is indeterminate, or is past a limit. */
        REFUSED,
        NONE_WITHIN_BOUND,
        UNSOLVABLE,
        TIMED_OUT,
        /** The embedded planner has no room for more states. */
        OUT_OF_MEMORY,
        /** The external planner's command line is malformed, or its program cannot be started. */
        CANNOT_RUN,
        /** The external planner failed, or what it wrote is no plan. */
        PLANNER_FAILED
    }
}
