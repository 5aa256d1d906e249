package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void showsWhatTheCompilerReportsAndErasesItself() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, Path.of(""));
        ProgressLine line = new ProgressLine(console, "compiling", () -> false);
        Analyzer.standalone().analyze(Domains.read("valid/self-cause"), line);
        line.draw();
        line.close();
        line.draw();
        assertThat(err.toString(StandardCharsets.UTF_8)).matches("\rcompiling: 100%, \\d+ s\r\r {20,}\r");
    }
}
