package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ccp.testing.RoomFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        RoomFiles.writeTo(folder);
    }

    private Run run(String plan, String... options) {
        return Run.in(
                folder,
                plan,
                Stream.concat(Stream.of("run", "small.ccp", "-"), Stream.of(options))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "go(hall,attic)\n",
                "% mine\r\n go(hall, attic). // up",
                "(GO Hall attic)\n; cost = 1 (unit cost)",
                "0.000: (go hall attic) [1]",
                "step 0: GO HALL ATTIC\n1: REACH-GOAL",
                "(go_hall_attic)"
            })
    void aPlanInAnyFormShowsEachChangeWithItsCause(String plan) {
        assertThat(run(plan))
                .isEqualTo(new Run(
                        0,
                        """
            1. go(hall, attic)
               + at(attic), directly
               - at(hall), by the rule in line 8 of rooms.ccp: Functional(at(x), x)
            The goal holds after 1 step.
            """,
                        ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        (go den hall)                  | step 1, go(den, hall), cannot be done: its precondition needs at(den) and door(den, hall)
        (go hall attic) (home attic)   | the goal does not hold after 2 steps: it still needs at(attic)
        (go hall attic) (fly hall)     | step 2, fly(hall), cannot be done: there is no action fly; the domain has go, home
        (GO hall moon)                 | step 1, go(hall, moon), cannot be done: it is not an instance of go(x, y): moon is not in the type room, which has hall, den, attic
        home                           | step 1, home, cannot be done: it is not an instance of home(x): it takes 1 argument, not 0
        """)
    void aFaultyPlanNamesTheStepAndWhatFails(String plan, String message) {
        Run run = run(plan);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("ccp: error: " + message + "\n");
    }

    @Test
    void jsonHasTheStepsAndTheFailure() {
        JsonObject json =
                run("go(hall, attic)\ngo(hall, attic)", "--format", "json").json();

        assertThat(json.getAsJsonArray("steps").toString())
                .isEqualTo(
                        """
            [{"action":"go(hall,attic)","changes":[{"atom":"at(attic)","value":true,"cause":"direct"},\
            {"atom":"at(hall)","value":false,"cause":"rule","file":"rooms.ccp","line":8}]}]""");
        assertThat(json.get("goalReached").getAsBoolean()).isFalse();
        assertThat(json.getAsJsonObject("failure").toString())
                .contains("\"step\":2", "\"unmet\":[\"at(hall)\"]", "\"line\":10");
    }

    @Test
    void aLineThatIsNoStepIsRefusedWithItsNumber() {
        assertThat(run("go(hall, attic)\ngo(hall,"))
                .isEqualTo(Run.refusal("cannot read -: line 2 is no step like go(a, b) or (go a b): go(hall,"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"monkey", "courier", "river", "power"})
    void thePlannersOwnPlansRun(String example) {
        String file = "examples/" + example + ".ccp";
        Run plan = Run.of("plan", file);

        assertThat(Run.piping(plan.out(), "run", file, "-").out())
                .contains("The goal holds after " + plan.out().lines().count() + " steps");
    }

    @Test
    void aStepWithSeveralOutcomesOrAgainstAConstraintSaysSo() throws IOException {
        Files.writeString(
                folder.resolve("small.ccp"),
                "Fluent(p). Fluent(q). Fluent(r). Causes(p, p). Constraint(-(q & r)). Action(a). Precond(a, true). Effect(a, q). Problem(s, {r}, q). Problem(t, {}, q).");

        assertThat(run("a", "--problem", "s").err())
                .contains("no outcome obeys the effects, rules and constraints here; it needs -r");
        assertThat(run("a", "--problem", "t").err()).contains("it has several outcomes, which differ in p");
    }
}
