package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ide.operators.OperatorListing;
import org.ccp.dsl.ide.stepping.ChosenMoves;
import org.ccp.dsl.ide.stepping.StepListing;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A task with more instances than can be listed still has everything that needs no list. */
class LargeTaskTest {
    private static final String TASK =
            """
            Domain(t, {1..180}). Fluent(has(x), t(x)). Fluent(open(x), t(x)).
            Action(mix(x, y, z), t(x) & t(y) & t(z) & x != z).
            Precond(mix(x, y, z), has(x) & has(y) & open(z)). Effect(mix(x, y, z), has(z) & -has(x)).
            Action(tidy). Precond(tidy, true). Effect(tidy, -has(1)).
            Problem(third, {has(1), has(2), open(3)}, has(3) & has(2)).
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "check --strict - | ''",
                "compile - --format pddl | (:action mix",
                "compile - --format adl | mix(x, y, z)",
                "plan - | mix(1,1,3)",
                "explain - mix(4,5,6) has(6) | has(6)"
            })
    void worksWithoutTheInstances(String command, String output) {
        Run run = Run.in(folder, TASK, command.split(" "));
        assertThat(run.err()).doesNotContain("error");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(output);
    }

    @Test
    void aListOfAllInstancesIsRefused() {
        Run run = Run.in(folder, TASK, "compile", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("5,000,000 possible action instances", "such as adl or pddl");
    }

    @Test
    void stepThroughSaysThatTheProblemIsTooLarge() {
        Analysis analysis = Analyzer.standalone().analyze(TASK, Purpose.DIAGNOSTICS, Cancellation.NEVER);
        Listing listing = StepListing.of(analysis, ChosenMoves.START, Optional.empty(), "", Cancellation.NEVER);
        assertThat(listing.summary())
                .startsWith("The problem is too large to step through")
                .contains("5,000,000 possible action instances");
        assertThat(StepListing.Top.of(listing).problems()).containsExactly("third");
        assertThat(StepListing.Top.of(listing).session()).isEmpty();
    }

    @Test
    void theViewHasTheGeneralOperatorAndSaysWhyItListsNoInstance() {
        Analysis analysis = Analyzer.standalone().analyze(TASK, Purpose.DIAGNOSTICS, Cancellation.NEVER);
        Listing listing = OperatorListing.of(analysis, "", false, Cancellation.NEVER);
        assertThat(listing.summary()).isEqualTo("2 actions, 1 instance, besides those of 1 large action.");
        Row mix = listing.root().row().children(Cancellation.NEVER).get(0);
        assertThat(mix.note()).isEqualTo("many instances");
        List<Row> parts = mix.children(Cancellation.NEVER);
        assertThat(parts).hasSize(2);
        assertThat(parts.get(1).children(Cancellation.NEVER))
                .singleElement()
                .extracting(Row::label)
                .isEqualTo("Instances are not listed");
    }
}
