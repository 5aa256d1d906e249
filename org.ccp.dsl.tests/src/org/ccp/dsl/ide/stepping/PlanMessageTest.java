package org.ccp.dsl.ide.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.dsl.ide.planning.PlanResult.Failure;
import org.ccp.dsl.ide.planning.PlanResult.Reason;
import org.junit.jupiter.api.Test;

class PlanMessageTest {
    @Test
    void aProofIsAboutThePresentState() {
        assertThat(PlanMessage.of(Failure.UNREACHABLE))
                .isEqualTo(new PlanMessage("No plan exists: the goal cannot be reached from this state.", false));
    }

    @Test
    void anExternalPlannersVerdictIsNotPassedOffAsAProof() {
        var failure = new Failure(Reason.UNSOLVABLE, "the planner found no plan", List.of("Bound reached"));
        assertThat(PlanMessage.of(failure))
                .isEqualTo(new PlanMessage("Find Plan: the planner found no plan.\nBound reached", true));
    }
}
