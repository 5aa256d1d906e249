package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.analysis.TimeOut;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceMap;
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

    /** The time runs out at the first instance, and not by the clock. */
    @Test
    void aTimeOutNamesTheActionAndItsCycle() {
        String text =
                """
                Fluent(p). Fluent(q). Fluent(r). Fluent(other).
                Causes(other, other).
                Causes(p, q).
                Causes(q, p).
                Causes(q, r).
                Action(go). Precond(go, true). Effect(go, true, p).
                """;
        var atFirstInstance = new Cancellation() {
            private volatile boolean started;

            @Override
            public void reportProgress(long done, long total) {
                started = true;
            }

            @Override
            public boolean isRequested() {
                return started;
            }
        };
        assertThatThrownBy(() -> Analyzer.standalone().analyze(text, atFirstInstance))
                .isInstanceOfSatisfying(CancellationException.class, ended -> {
                    TimeOut timeOut = TimeOut.of(ended);
                    String message = new TimeLimit(Duration.ofSeconds(5)).message(timeOut, SourceMap.of(text));
                    assertThat(message)
                            .startsWith(
                                    "The run timed out after 5 s while working on 'go', in the cycle of rules in lines 3 and 4.")
                            .doesNotContain("smaller types");
                    Analysis abandoned = Analyzer.standalone().abandoned(SourceMap.of(text), timeOut, message);
                    Diagnostic error = abandoned.diagnostics().get(0);
                    assertThat(abandoned
                                    .text()
                                    .substring(
                                            error.span().offset(), error.span().end()))
                            .isEqualTo("go");
                    assertThat(error.related())
                            .map(note -> abandoned.lines().line(note.span().offset()))
                            .containsExactly(3, 4);
                });
    }
}
