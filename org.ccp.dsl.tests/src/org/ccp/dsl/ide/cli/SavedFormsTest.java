package org.ccp.dsl.ide.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.testing.SavedForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFormsTest {
    private static final String FILE = "my doors.ccp";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyCommandAnswersAsForACleanFile(SavedForm form) throws IOException {
        List<Run> clean = answers(SavedForm.DOMAIN.getBytes(UTF_8));
        assertThat(clean).allMatch(run -> run.status() == 0);
        assertThat(answers(form.bytes(SavedForm.DOMAIN))).isEqualTo(clean);
    }

    @ParameterizedTest
    @EnumSource
    void columnsStayRight(SavedForm form) throws IOException {
        Files.write(folder.resolve(FILE), form.bytes(SavedForm.FAULTY));
        assertThat(Run.in(folder, "", "check", FILE).err()).startsWith(FILE + ":7:30: error: ");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"TABS", "NO_BREAK_SPACES"})
    void formattingKeepsTheForm(SavedForm form) throws IOException {
        Path file = Files.write(folder.resolve(FILE), form.bytes(SavedForm.DOMAIN.replace(", ", " ,")));
        assertThat(Run.in(folder, "", "format", FILE).status()).isZero();
        assertThat(Files.readAllBytes(file)).startsWith(form.bytes(SavedForm.DOMAIN));
    }

    @ParameterizedTest
    @EnumSource(names = {"TABS", "NO_BREAK_SPACES"})
    void formattingMakesSpacesPlain(SavedForm form) {
        String code = SavedForm.DOMAIN.substring(SavedForm.DOMAIN.indexOf("Domain"));
        assertThat(Run.piping(form.text(code), "format", "-").out()).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        List<Run> plain = answers(SavedForm.DOMAIN.getBytes(UTF_8));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(answers(SavedForm.DOMAIN.getBytes(UTF_8))).isEqualTo(plain);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aTurkishJavaInThePosixLocaleReadsAndWritesUtf8() throws Exception {
        Files.writeString(folder.resolve(FILE), SavedForm.DOMAIN);
        var builder =
                Run.process(List.of("-Duser.language=tr", "-Duser.country=TR"), "compile", FILE, "--format", "golog");
        builder.environment().put("LC_ALL", "POSIX");
        Process process = builder.directory(folder.toFile()).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("tür")
                .isEqualTo(
                        Run.in(folder, "", "compile", FILE, "--format", "golog").out());
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void pathsMayHoldSpacesAndAccents() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "the launchers see to this");
        Path inner = Files.createDirectory(folder.resolve("déjà vu"));
        Files.writeString(inner.resolve("tür 1.ccp"), SavedForm.DOMAIN);
        assertThat(Run.in(folder, "", "compile", "déjà vu/tür 1.ccp", "-o", "déjà vu/é.strips")
                        .status())
                .isZero();
        assertThat(Files.readString(inner.resolve("é.strips")))
                .isEqualTo(Run.piping(SavedForm.DOMAIN, "compile", "-").out());
    }

    private List<Run> answers(byte[] content) throws IOException {
        Files.write(folder.resolve(FILE), content);
        List<Run> runs = new ArrayList<>();
        for (OutputFormat format : OutputFormat.values()) {
            runs.add(Run.in(folder, "", "compile", FILE, "--format", format.id()));
        }
        runs.add(Run.in(folder, "", "check", FILE, "--format", "json"));
        runs.add(Run.in(folder, "", "plan", FILE));
        // An explanation quotes statements as they were typed.
        Run explained = Run.in(folder, "", "explain", FILE, "o\u0308ffne(IN)", "lit");
        runs.add(new Run(explained.status(), explained.out().replaceAll("(line \\d+:).*", "$1"), explained.err()));
        return runs;
    }
}
