package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeDomains() throws IOException {
        Files.writeString(folder.resolve("clean.ccp"), Run.CLEAN);
        Files.writeString(folder.resolve("warning.ccp"), Run.WARNING);
        Files.writeString(folder.resolve("error.ccp"), Run.ERROR);
    }

    @Test
    void aCleanExampleGivesNoOutput() {
        assertThat(Run.of("check", Run.MONKEY)).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void underlinesTheMistake() {
        Run run = Run.in(folder, "", "check", "error.ccp", "clean.ccp");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .startsWith("error.ccp:2:12: error: ")
                .endsWith(" [undeclared]\n    2 | Causes(p, -q).\n      |            ^\n");
    }

    @Test
    void showsRelatedPlacesAsNotes() {
        assertThat(Run.piping("Fluent(p).\nFluent(p).\nCauses(p, p).", "check", "-")
                        .err())
                .containsSubsequence(
                        "<stdin>:2:8: error: ", "[duplicate]", "<stdin>:1:8: note: ", "    1 | Fluent(p).");
    }

    @Test
    void strictFailsOnWarningsButNotOnInformation() {
        assertThat(Run.in(folder, "", "check", "warning.ccp").status()).isZero();
        assertThat(Run.in(folder, "", "check", "--strict", "warning.ccp").status())
                .isEqualTo(1);
        Run unused = Run.piping(Run.CLEAN + " Fluent(idle).", "check", "--strict", "-");
        assertThat(unused.err()).contains(": info: ");
        assertThat(unused.status()).isZero();
    }

    @Test
    void goesOnPastAnUnreadableFile() {
        Run run = Run.in(folder, "", "check", "gone.ccp", "error.ccp");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot read gone.ccp", "[undeclared]");
    }

    @Test
    void jsonNamesTheFileOfEachDiagnostic() {
        Run run = Run.in(folder, "", "check", "--format", "json", "error.ccp", "clean.ccp", "warning.ccp");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
        assertThat(run.json().getAsJsonArray("diagnostics"))
                .map(entry -> entry.getAsJsonObject().get("file").getAsString() + " "
                        + entry.getAsJsonObject().get("code").getAsString())
                .containsExactly("error.ccp undeclared", "warning.ccp indeterminate-effect");
    }
}
