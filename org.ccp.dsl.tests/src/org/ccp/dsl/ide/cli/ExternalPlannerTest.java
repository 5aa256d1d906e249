package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the mock planners are shell scripts")
class ExternalPlannerTest {
    private static final String STEPS = "(geh_fruh loc-1 loc-2) (geh_fruh loc-2 loc-3)";

    @TempDir
    Path folder;

    private Run plan(String script) throws IOException {
        Files.writeString(folder.resolve("my planner.sh"), script);
        return run("sh 'my planner.sh' {domain} {problem} {plan}");
    }

    private Run run(String command) {
        return Run.in(folder, PlanCommandTest.ROAD, "plan", "-", "--planner", command);
    }

    @Test
    void thePlannerGetsBothFilesInAFolderThatIsRemovedAndItsOutputIsHidden() throws IOException {
        Run run = plan(
                "cat - \"$1\" \"$2\" > '%s/seen'; pwd > '%<s/where'; mkdir sub; ln -s '%<s' sub/link;".formatted(folder)
                        + " echo noise; echo noise >&2; echo '" + STEPS + "' > \"$3\"");
        assertThat(run).isEqualTo(new Run(0, PlanCommandTest.PLAN, ""));
        assertThat(folder.resolve("seen")).content().contains("(define (domain ccp)", "(:domain ccp)");
        assertThat(Path.of(Files.readString(folder.resolve("where")).strip())).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf '; found\\r\\n( GEH_FRUH  Loc-1 LOC-2 ) ; go\\r\\n\\r\\n(geh_fruh loc-2 loc-3)' > \"$3\"",
                "printf '0.000: (geh_fruh loc-1 loc-2) [1]\\n1: (geh_fruh loc-2 loc-3) [1.0]\\n' > \"$3\"",
                "printf 'step 0: GEH_FRUH LOC-1 LOC-2\\n     1: GEH_FRUH LOC-2 LOC-3\\n' > \"$3\"",
                "echo '(old)' > \"$3.9\"; echo '" + STEPS + "' > \"$3.10\"; exit 2",
                "echo '" + STEPS + "' > \"$3.1\"; echo '(geh_fruh loc-1' > \"$3.2\"; : > \"$3.3\"; exit 23",
                "printf 'step 0: GEH_FRUH LOC-1 LOC-2\\n 1: GEH_FRUH LOC-2 LOC-3\\n 2: REACH-GOAL\\n' > \"$3\"",
                "echo '" + STEPS + " (REACH-GOAL)' > \"$3.SOL\"",
                "printf '0.0003: (GEH_FRUH LOC-1 LOC-2) [D:1.00; C:1.00]\\n1.0005: (GEH_FRUH LOC-2 LOC-3) [D:1.00; C:1.00] ; x\\n' > \"$3\"_1.SOL"
            })
    void readsTheUsualForms(String script) throws IOException {
        assertThat(plan(script)).isEqualTo(new Run(0, PlanCommandTest.PLAN, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "exit 11 | the planner reports that no plan exists (exit status 11)",
                "echo problem proven unsolvable | the planner reports that no plan exists",
                "echo Generating unsolvable task...; exit 12 | the planner reports that no plan exists",
                "echo Completely explored state space; exit 12 | found no plan in all the states that it searches",
                "exit 34 | lmcut, for one, refuses conditional effects and axioms",
                "echo '(reach-goal) (geh_fruh loc-1 loc-2)' > $3 | step 1, (reach-goal), names an unknown action",
                "true | ended without writing a plan",
                ": > $3; exit 3 | failed with exit status 3",
                ": > $3 | invalid: it is empty, and the goal does not hold",
                "echo '(geh_fruh loc-1' > $3 | cannot read the planner's plan: line 1 is no step: (geh_fruh loc-1",
                "echo '(fly loc-1)' > $3 | invalid: step 1, (fly loc-1), names an unknown action or object",
                "echo '(geh_fruh loc-1)' > $3 | invalid: step 1, geh_früh(1), is no legal action instance",
                "echo '(geh_fruh loc-2 loc-3)' > $3 | the precondition of step 1, geh_früh(2, 3), does not hold",
                "echo '(geh_fruh loc-1 loc-2)' > $3 | invalid: the goal does not hold at its end"
            })
    void saysWhatWentWrong(String script, String message) throws IOException {
        Run run = plan(script);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void aFailureShowsTheLastLines() throws IOException {
        assertThat(plan("seq 100000; echo broken >&2; exit 31").err().lines())
                .hasSize(11)
                .startsWith("ccp: error: the planner failed with exit status 31")
                .endsWith("  | 100000", "  | broken");
    }

    @Test
    void aCommandThatCannotRunIsBadUsage() {
        assertThat(run("./missing {plan}").status()).isEqualTo(2);
        assertThat(run("./missing {plan}").err()).contains("cannot start the planner", "missing");
        assertThat(run("sh 'open")).isEqualTo(Run.refusal("the planner's command has a ' that is never closed"));
        assertThat(run(" ")).isEqualTo(Run.refusal("the planner's command names no program"));
    }
}
