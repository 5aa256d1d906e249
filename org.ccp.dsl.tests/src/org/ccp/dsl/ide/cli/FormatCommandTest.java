package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
    private static final String UNTIDY = "Fluent( tür ).\r\nFluent(q)";
    private static final String TIDY = "Fluent(tür).\r\nFluent(q)\r\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
    void aFileKeepsItsEncoding(String charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.write(folder.resolve("a.ccp"), (mark + UNTIDY).getBytes(charset));
        assertThat(format("a.ccp")).isEqualTo(new Run(0, "", ""));
        assertThat(file).hasBinaryContent((mark + TIDY).getBytes(charset));
        assertThat(folder.toFile().list()).containsExactly("a.ccp");
    }

    @Test
    void aTidyFileIsNotWritten() throws IOException {
        Path file = Files.setLastModifiedTime(Files.writeString(folder.resolve("a.ccp"), TIDY), FileTime.fromMillis(0));
        assertThat(format("a.ccp")).isEqualTo(new Run(0, "", ""));
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
    }

    @Test
    void checkNamesTheUntidyFilesAndWritesNothing() throws IOException {
        Path untidy = Files.writeString(folder.resolve("a.ccp"), UNTIDY);
        Files.writeString(folder.resolve("b.ccp"), TIDY);
        assertThat(format("--check", "a.ccp", "b.ccp")).isEqualTo(new Run(1, "", "a.ccp: not formatted\n"));
        assertThat(format("--check", "b.ccp")).isEqualTo(new Run(0, "", ""));
        assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
    }

    @Test
    void standardInputGoesToStandardOutput() {
        assertThat(Run.piping(UNTIDY, "format", "-")).isEqualTo(new Run(0, TIDY, ""));
        assertThat(Run.piping(TIDY, "format", "-")).isEqualTo(new Run(0, TIDY, ""));
    }

    @Test
    void aSyntaxErrorIsReportedWhereItNowStands() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ccp"), "Fluent(p). Causes(p,nothing).\nAxiom(p  & ).\n");
        Run run = format("a.ccp");
        assertThat(run.status()).isOne();
        assertThat(run.err())
                .startsWith("a.ccp:3:")
                .contains("[syntax]", "left as they are")
                .doesNotContain("nothing");
        assertThat(file).hasContent("Fluent(p).\nCauses(p, nothing).\nAxiom(p  & ).\n");
    }

    @Test
    void goesOnPastAFileThatItCannotRead() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ccp"), UNTIDY);
        assertThat(format("gone.ccp", "a.ccp")).isEqualTo(Run.refusal("cannot read gone.ccp: no such file or folder"));
        assertThat(Files.readString(file)).isEqualTo(TIDY);
    }

    private Run format(String... arguments) {
        return Run.in(folder, "", ("format " + String.join(" ", arguments)).split(" "));
    }
}
