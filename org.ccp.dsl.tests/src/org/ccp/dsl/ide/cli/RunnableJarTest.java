package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar is put together apart from the tests' class path, so it could lack a library that they have. */
class RunnableJarTest {
    @ParameterizedTest
    @CsvSource({"strips", "json"})
    void printsTheOperatorsAndNothingElse(String format) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var command = new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("ccp.classpath"),
                Main.class.getName(),
                "compile",
                Run.MONKEY,
                "--format",
                format);
        // Java announces these on standard error.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = command.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(new Run(process.waitFor(), out, err)).isEqualTo(Run.of("compile", Run.MONKEY, "--format", format));
        assertThat(out).contains("climb");
    }
}
