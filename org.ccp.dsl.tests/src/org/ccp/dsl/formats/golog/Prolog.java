package org.ccp.dsl.formats.golog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs SWI-Prolog on files in a folder. Any warning or error fails the test. */
record Prolog(Path folder) {
    Prolog with(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return this;
    }

    /** Loads the program, proves its {@code main}, and gives the lines that it wrote. */
    List<String> run(String program) throws IOException, InterruptedException {
        with("main.pl", ":- encoding(utf8).\n:- set_stream(user_output, encoding(utf8)).\n" + program);
        Path out = folder.resolve("out.txt");
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder("swipl", "-q", "-f", "none", "-g", "main", "-t", "halt", "main.pl");
        builder.environment().put("LC_ALL", "C");
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(errors).isEmptyFile();
        assertThat(process.exitValue()).isZero();
        return Files.readAllLines(out);
    }
}
