package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
    @TempDir
    Path folder;

    private Path old;

    @BeforeEach
    void writeOldOutput() throws IOException {
        old = Files.writeString(folder.resolve("out"), "old");
    }

    @Test
    void replacesTheFileWithWhatWouldBePrinted() {
        assertThat(compile(Run.CLEAN, "out")).isEqualTo(new Run(0, "", ""));
        assertThat(old)
                .usingCharset("UTF-8")
                .hasContent(Run.piping(Run.CLEAN, "compile", "-").out());
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"strips", "json"})
    void errorsLeaveTheFileUntouchedAndAreShown(String format) {
        Run run = Run.in(folder, Run.ERROR, "compile", "-", "--format", format, "-o", "out");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("[undeclared]", "nothing was written to out");
        assertThat(old).hasContent("old");
    }

    @Test
    void aFailureHalfwayLeavesTheFileUntouched() {
        OutputStream none = OutputStream.nullOutputStream();
        OutputFile file = OutputFile.named("out", new Console(InputStream.nullInputStream(), none, none, folder));
        assertThatThrownBy(() -> file.write(out -> {
                    out.append("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessage("cannot write out: No space left on device");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        var permissions = PosixFilePermissions.fromString("rw-r-----");
        Files.setPosixFilePermissions(old, permissions);
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
        assertThat(compile(Run.CLEAN, "link").status()).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(old)).contains("Add list");
        assertThat(Files.getPosixFilePermissions(old)).isEqualTo(permissions);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsADanglingLinkButNotALoop() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
        Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThat(compile(Run.CLEAN, "link").status()).isZero();
        assertThat(Files.readString(folder.resolve("new"))).contains("Add list");
        assertThat(compile(Run.CLEAN, "loop"))
                .isEqualTo(Run.refusal("cannot write loop: its symbolic links form a loop"));
    }

    @Test
    void neverOverwritesTheInput() throws IOException {
        Path input = Files.writeString(folder.resolve("d.ccp"), Run.CLEAN);
        assertThat(Run.in(folder, "", "compile", "d.ccp", "-o", "./d.ccp"))
                .isEqualTo(Run.refusal("cannot write ./d.ccp: it is the input file"));
        assertThat(Files.readString(input)).isEqualTo(Run.CLEAN);
    }

    @Test
    void refusesAFolderAndAMissingFolder() {
        assertThat(compile(Run.CLEAN, ".")).isEqualTo(Run.refusal("cannot write .: it is a folder, not a file"));
        assertThat(compile(Run.CLEAN, "no/out")).isEqualTo(Run.refusal("cannot write no/out: no such file or folder"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/dev/stdout"})
    void standardOutputCanBeNamed(String name) {
        assertThat(compile(Run.CLEAN, name).out()).contains("Add list");
    }

    private Run compile(String domain, String output) {
        return Run.in(folder, domain, "compile", "-", "-o", output);
    }
}
