package org.ccp.dsl.ide.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.util.concurrent.CompletionException;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @Test
    void helpNamesCommandsAndOptions() {
        assertThat(Run.of("--help").out()).contains("compile", "check", "Exit status");
        Run run = Run.of("compile", "--help");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("--format", "strips, ssa, json", "--action", "-o");
    }

    @Test
    void theVersionIsTheBundles() throws IOException {
        try (var in = Files.newInputStream(Run.ROOT.resolve("org.ccp.dsl.ide/META-INF/MANIFEST.MF"))) {
            String version = new Manifest(in).getMainAttributes().getValue("Bundle-Version");
            assertThat(Run.of("--version")).isEqualTo(new Run(0, "ccp " + version.replace(".qualifier", "\n"), ""));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compil x.ccp | Did you mean 'compile'?",
                "compile | FILE",
                "compile a.ccp b.ccp | b.ccp",
                "compile a.ccp --format xml | strips, ssa, json",
                "compile a.ccp --formt ssa | Did you mean '--format'?",
                "check | FILE",
                "check a.ccp --format ssa | text, json",
                "compile @examples/monkey.ccp | no such file"
            })
    void explainsBadUsage(String arguments, String hint) {
        Run run = Run.of(arguments.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("ccp: error: ").contains(hint);
    }

    @Test
    void noCommandIsBadUsage() {
        Run run = Run.of();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Usage: ccp", "compile");
    }

    @Test
    void aFullDiskIsAnError() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(Run.writingTo(full, Run.ROOT, Run.CLEAN, "compile", "-"))
                .isEqualTo(Run.refusal("cannot write to standard output: No space left on device"));
    }

    @Test
    void aClosedPipeEndsQuietly() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(Run.writingTo(out, Run.ROOT, Run.CLEAN, "compile", "-")).isEqualTo(new Run(0, "", ""));
        }
    }

    @Test
    void failuresBecomeOneLine() {
        assertFailure(new OutOfMemoryError(), 1, "out of memory");
        assertFailure(new StackOverflowError(), 1, "nested too deeply");
        assertFailure(new IllegalStateException("broken"), 2, "internal fault");
    }

    private static void assertFailure(Throwable failure, int status, String words) {
        var err = new ByteArrayOutputStream();
        var console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, Run.ROOT);
        assertThat(FailureBoundary.run(console, () -> {
                    throw new CompletionException(failure);
                }))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8)).contains(words).hasLineCount(1);
    }
}
