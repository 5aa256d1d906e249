package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.operators.IndeterminateListing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cycle whose conditions are exponentially long in every form. */
class LongConditionTest {
    private static final Path RING = Path.of("slow-domains", "crossed-ring.ccp").toAbsolutePath();
    private static final String ERROR =
            "in feed, a condition for left(1) needs more than 20,000 literals, in the cycle of rules in lines 5 and 6";

    @Test
    void isCheckedWithItsWarning() {
        Run run = Run.of("check", RING.toString());
        assertThat(run.status()).isZero();
        assertThat(run.out() + run.err())
                .contains("[indeterminate-effect]", "depend on each other")
                .doesNotContain("[limit]");
    }

    @Test
    void endsAListingBeforeItBegins() {
        Run run = Run.of("compile", RING.toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(ERROR, "[limit]", "this is part of the cycle");
    }

    @Test
    void isAnErrorInsideJson() {
        Run run = Run.of("compile", RING.toString(), "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().getAsJsonArray("operators")).isEmpty();
        assertThat(run.json().getAsJsonArray("diagnostics").get(0).toString()).contains(ERROR, "\"code\":\"limit\"");
    }

    @ParameterizedTest
    @CsvSource({"14, a cycle of rules makes it longer than 20", "8, a compiled file has all of it"})
    void isCutShortInTheViews(String lastPlace, String note) throws IOException {
        Analysis analysis = Domains.analyze(Files.readString(RING).replace("14", lastPlace));
        Row action = IndeterminateListing.of(analysis, Cancellation.NEVER)
                .root()
                .row()
                .children(Cancellation.NEVER)
                .get(0);
        assertThat(action.children(Cancellation.NEVER).get(0).children(Cancellation.NEVER))
                .anySatisfy(condition -> {
                    assertThat(condition.note()).contains("cut short: " + note);
                    assertThat(condition.detail()).endsWith("\u2026").hasSizeLessThan(2010);
                });
    }
}
