package org.ccp.dsl.ide.stepping;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.dsl.ide.planning.PlanResult;

/**
 * What the Step Through view says when it has found no plan.
 *
 * @param settingsMayHelp whether other bounds or another planner might find one
 */
public record PlanMessage(String text, boolean settingsMayHelp) {
    /**
     * Words a failure. Only the embedded planner's proof is stated as "No plan exists", since an external planner may
     * have searched only some of the states.
     */
    public static PlanMessage of(PlanResult.Failure failure) {
        if (failure.message().equals(PlanResult.Failure.UNREACHABLE.message())) {
            return new PlanMessage("No plan exists: the goal cannot be reached from this state.", false);
        }
        // Use a prefix instead of capitalising the message, which may start with a name whose case must stay.
        String text = Stream.concat(Stream.of("Find Plan: " + failure.message() + "."), failure.details().stream())
                .collect(Collectors.joining("\n"));
        return new PlanMessage(text, failure.reason() != PlanResult.Reason.REFUSED);
    }
}
