package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.ccp.compiler.control.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitTest {
    /** Reading it alone takes far more than a millisecond. */
    private static final String LONG = Run.CLEAN + "\nAxiom(tür | -tür).".repeat(50_000);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"compile - -o out", "check -", "explain - --graph -o out", "plan -"})
    void endsInALimitError(String command) throws IOException {
        Path out = Files.writeString(folder.resolve("out"), "old");
        Run run = Run.in(folder, LONG, (command + " --timeout 0.001").split(" "));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("timed out after 0.001 s", "[limit]");
        assertThat(out).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"compile", "check"})
    void jsonHoldsTheError(String command) {
        Run run = Run.piping(LONG, command, "-", "--format", "json", "--timeout", ".001");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().getAsJsonArray("diagnostics").toString()).contains("\"code\":\"limit\"");
    }

    @Test
    void aWriteThatRunsOutOfTimeLeavesTheOldFile() throws IOException {
        Path out = Files.writeString(folder.resolve("out"), "old");
        var console = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                folder);
        var limit = new TimeLimit(Duration.ZERO);
        assertThatThrownBy(() -> limit.run(() -> {
                    OutputFile.named("out", console).write(text -> {
                        text.append("half".repeat(10_000));
                        limit.check();
                    });
                    return 0;
                }))
                .isInstanceOf(LimitException.class);
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void enoughTimeChangesNothing() {
        assertThat(Run.piping(Run.CLEAN, "compile", "-", "--timeout", "999999999"))
                .isEqualTo(Run.piping(Run.CLEAN, "compile", "-"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "soon", "1e99", "NaN"})
    void refusesWhatIsNoTime(String seconds) {
        Run run = Run.piping(Run.CLEAN, "check", "-", "--timeout", seconds);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--timeout takes a number of seconds");
    }
}
