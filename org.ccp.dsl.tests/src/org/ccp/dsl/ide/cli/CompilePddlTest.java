package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilePddlTest {
    private static final String GEARS =
            """
            Fluent(p). Fluent(q). Causes(q & p, p).
            Action(start). Precond(start, true). Effect(start, true, q).
            Action(stop). Precond(stop, true). Effect(stop, true, -q).
            """;

    @TempDir
    Path folder;

    @Test
    void theOptionsCombine() {
        assertThat(Run.of("compile", Run.MONKEY, "--format", "pddl").out())
                .contains("(domain monkey)", ":typing", "(:action goto\n", "Every action is proved");
        assertThat(Run.of("compile", Run.MONKEY, "--format", "pddl", "--ground", "--untyped")
                        .out())
                .contains("(:action goto_loc-1_loc-2\n")
                .doesNotContain(":typing");
    }

    @Test
    void anActionOrAnInstanceCanBeChosen() {
        assertThat(Run.of("compile", Run.MONKEY, "--format", "pddl", "--action", "climb")
                        .out())
                .containsOnlyOnce("(:action")
                .contains("(:action climb\n");
        assertThat(Run.of("compile", Run.MONKEY, "--format", "pddl", "--action", "climb(2)")
                        .out())
                .containsOnlyOnce("(:action")
                .contains("(:action climb_loc-2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--untyped", "--ground"})
    void anOptionWithAnotherFormatIsBadUsage(String option) {
        assertThat(Run.of("compile", Run.MONKEY, option))
                .isEqualTo(Run.refusal(option + " goes with --format pddl, not with strips"));
    }

    @Test
    void anIndeterminateEffectIsRefusedAndNothingIsWritten() throws IOException {
        Run run = Run.piping(GEARS, "compile", "-", "--format", "pddl");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains(
                        "<stdin>:2:8: error: PDDL has no indeterminate effects, but start leaves p undetermined [cannot-export]");

        Path old = Files.writeString(folder.resolve("d.pddl"), "old");
        assertThat(Run.in(folder, GEARS, "compile", "-", "--format", "pddl", "-o", "d.pddl")
                        .status())
                .isEqualTo(1);
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("d.pddl");
        assertThat(Run.piping(GEARS, "compile", "-", "--format", "pddl", "--action", "stop")
                        .status())
                .isZero();
    }

    @Test
    void aContradictoryDomainGivesNoPartOfAFile() {
        Run run = Run.of("compile", "org.ccp.dsl.tests/domains/faulty/blocks-hand-as-printed.ccp", "--format", "pddl");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void fallingBackToInstancesIsAWarning() {
        Run run = Run.piping(
                """
                Domain(t, {a, b, c}). Static(next(x, y), t(x) & t(y)). Facts(next, {next(a, b), next(b, c)}).
                Fluent(wet(x), t(x)). Causes(wet(x) & next(x, y), wet(y)).
                Action(pour(x), t(x)). Precond(pour(x), true). Effect(pour(x), true, wet(x)).
                """,
                "compile",
                "-",
                "--format",
                "pddl");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("<stdin>:3:8: warning: pour has no general operator", "[not-generalized]");
    }

    @Test
    void theSourceLendsTheOutputNeitherItsByteOrderMarkNorItsLineEnds() {
        assertThat(Run.piping("\uFEFF% (a comment\r\n" + Run.CLEAN + "\r\n", "compile", "-", "--format", "pddl")
                        .out())
                .matches(";[ -~\n]*\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pddl", "adl", "golog"})
    void anOperatorThatIsOnlyTestedIsAWarningInEveryFormat(String format) {
        Run run = Run.piping(Domains.read("reported/export-only-tested"), "compile", "-", "--format", format);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("not proved");
        assertThat(run.err())
                .contains(
                        "<stdin>:8:8: warning: The general operator of fill is not proved",
                        "line 7: Causes(wet(y) & below(x, y), wet(x)) [unproved-operator]");
    }

    @Test
    void anExportDoesNotNeedEveryInstance() {
        String text =
                """
            Domain(t, {1..200}). Fluent(p(x), t(x)). Action(go(x, y, z), t(x) & t(y) & t(z)).
            Precond(go(x, y, z), p(y) & p(z)). Effect(go(x, y, z), true, p(x)).
            """;
        assertThat(Run.piping(text, "compile", "-").err()).contains("possible action instances");
        Run run = Run.piping(text, "compile", "-", "--format", "pddl");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains(":effect (and (p ?x))");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Action(never). Precond(never, false)."})
    void aDomainThatEndsUpWithoutActionsIsAWarning(String more) {
        Run run = Run.piping(Domains.read("reported/export-no-actions") + more, "compile", "-", "--format", "pddl");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("VAL and some planners reject such a domain [no-actions]");
    }
}
