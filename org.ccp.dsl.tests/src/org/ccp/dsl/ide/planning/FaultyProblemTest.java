package org.ccp.dsl.ide.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class FaultyProblemTest {
    @Test
    void anIllegalStateKeepsOnlyItsOwnProblemFromBeingPlanned() {
        String text =
                """
                Fluent(p). Fluent(q). Causes(p, q). Action(go). Precond(go, true). Effect(go, true, p).
                Problem(good, {}, q). Problem(bad, {p}, q).
                """;
        Analysis analysis = Domains.analyze(text);
        List<PlanResult> results = analysis.description().orElseThrow().statements(Problem.class).stream()
                .map(problem -> Planning.find(analysis, problem, PlanRequest.DEFAULT, Cancellation.NEVER))
                .toList();
        assertThat(((PlanResult.Plan) results.get(0)).steps())
                .map(Object::toString)
                .containsExactly("go");
        assertThat(((PlanResult.Failure) results.get(1)).message()).contains("not legal");
    }
}
