package org.ccp.dsl.ide.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ccp.compiler.control.Cancellation.NEVER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.SearchOptions;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.pddl.PddlExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PlanningTest {
    private final Analysis analysis = Analyzer.standalone()
            .analyze(
                    """
                    Domain(t, {a, b, a_b, b_a}). Fluent(p(x), t(x)).
                    Action(set(x, y), t(x) & t(y)). Precond(set(x, y), -p(x)). Effect(set(x, y), true, p(y)).
                    Problem(one, {}, p(a)).
                    """,
                    NEVER);
    private final Problem problem =
            analysis.description().orElseThrow().statements(Problem.class).get(0);

    @TempDir
    Path folder;

    @Test
    void aCommandIsSplitAtSpacesOutsideQuotesAndNothingIsExpanded() {
        var command = PlannerCommand.parse(
                " fd  --search \"astar(lmcut())\" a'b c'\"'\" '' $HOME;* C:\\x --out={plan}", folder);
        assertThat(command.with(Map.of("{plan}", Path.of("$1 {plan}"))))
                .containsExactly(
                        "fd", "--search", "astar(lmcut())", "ab c'", "", "$HOME;*", "C:\\x", "--out=$1 {plan}");
    }

    @Test
    void groundActionsAreMappedBackEvenIfTheyFlattenAlike() {
        var request = GeneratorRequest.everything("test").withOptions(Set.of(FormatOption.GROUND));
        var reader = new PddlExport(analysis, request, NEVER).stepReader();
        assertThat(reader.apply(List.of("SET_A_B_A"))).contains(Atom.ground("set", List.of("a", "b_a")));
        assertThat(reader.apply(List.of("set_a_b_a-2"))).contains(Atom.ground("set", List.of("a_b", "a")));
    }

    @Test
    void theEmbeddedPlannerTimesOut() {
        assertThat(Planning.find(
                        analysis,
                        problem,
                        new PlanRequest(SearchOptions.CHEAPEST, Duration.ZERO, Optional.empty()),
                        NEVER))
                .isEqualTo(PlanResult.Failure.timedOut(Duration.ZERO));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPlannerThatHangsTimesOut() {
        var request = new PlanRequest(SearchOptions.CHEAPEST, Duration.ofMillis(300), Optional.of("sleep 600"));
        assertThat(Planning.find(analysis, problem, request, NEVER))
                .isEqualTo(PlanResult.Failure.timedOut(request.timeout()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void cancellingEndsThePlannersChildren() throws Exception {
        // The child holds the pipe open for as long as it lives, which also tells it from a zombie.
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            Path started = folder.resolve("started");
            var request = PlanRequest.DEFAULT.withPlanner(
                    script("(exec > '%s'; sleep 600 & touch '%s'; wait) & wait".formatted(pipe, started)));
            assertThatThrownBy(() -> Planning.find(analysis, problem, request, () -> Files.exists(started)))
                    .isInstanceOf(CancellationException.class);
            assertThat(reader.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            reader.destroy();
        }
    }

    private String script(String text) throws IOException {
        return "sh '" + Files.writeString(folder.resolve("planner.sh"), text) + "'";
    }

    /** The time is up once the planner has written its plans, and not by the clock. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whenTheTimeRunsOutTheBestPlanSoFarCounts() throws IOException {
        Path written = folder.resolve("written");
        String planner = script(
                "echo '(set b b) (set a a)' > plan.1; echo '(set b a)' > plan.2; echo '(se' > plan.3; touch '%s'; sleep 600"
                        .formatted(written));
        assertThat(new ExternalPlanner(analysis, problem, () -> Files.exists(written), NEVER)
                        .run(PlannerCommand.parse(planner, folder)))
                .isEqualTo(new PlanResult.Plan(
                        List.of(Atom.ground("set", List.of("b", "a"))), OptionalLong.empty(), true));
    }
}
