package org.ccp.dsl.ide.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.source.SourceText;
import org.ccp.testing.Excess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeInputTest {
    private static final String ATOMS =
            IntStream.range(0, 10_000).mapToObj(i -> "f(" + i + ")").collect(Collectors.joining(" & "));
    private static final String HEAD = "Domain(t, {0..9999}). Fluent(f(x), t(x)). Fluent(p). Fluent(q). Action(a).\n";

    /** Quick to compile, and gigabytes as {@code ssa}. */
    private static final String PROLIFIC = "Domain(t, {1..300}). Fluent(f(x, y), t(x) & t(y)).\n"
            + "Action(a(x, y), t(x) & t(y)). Precond(a(x, y), true). Effect(a(x, y), true, f(x, y)).";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyCommandAnswersAnExcessWithALimitError(Excess excess) {
        for (String command : List.of("compile -", "check -", "explain - --graph", "plan -")) {
            Run run = Run.piping(excess.text(), command.split(" "));
            assertThat(run.status()).as(command).isEqualTo(1);
            assertThat(run.err()).as(command).contains("[limit]").hasSizeLessThan(2000);
        }
    }

    @Test
    void aGibibyteIsEnoughToRefuseThemAll() throws Exception {
        List<String> arguments = new ArrayList<>(List.of("check", "--format", "json"));
        for (Excess excess : Excess.values()) {
            arguments.add(Files.writeString(folder.resolve(excess.name()), excess.text())
                    .toString());
        }
        Process process =
                Run.process(List.of(), arguments.toArray(String[]::new)).start();
        String json = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(json.lines().filter(line -> line.contains("\"code\": \"limit\"")))
                .hasSize(Excess.values().length);
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aTextThatIsNotReadToItsEndIsPastTheLimitAndNeverWrittenBack() throws IOException {
        String text = "Fluent( p).\n".repeat(SourceText.MAX_BYTES / 10);
        Path file = Files.writeString(folder.resolve("huge.ccp"), text);
        for (String command : List.of("check huge.ccp", "format huge.ccp", "format -")) {
            Run run = Run.in(folder, text, command.split(" "));
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("[limit]");
        }
        assertThat(file).hasSize(text.length());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Precond(a, ATOMS). Effect(a, true, p).",
                "Precond(a, true). Effect(a, ATOMS, p).",
                "Precond(a, true). Effect(a, true, q). Causes(q & ATOMS, p).",
                "Precond(a, true). Effect(a, true, q). Complex(c). Defined(c, q & ATOMS)."
            })
    void aLongConjunctionCompilesInEveryFormat(String statements) throws IOException {
        Analysis analysis = Workers.call(
                () -> Analyzer.standalone().analyze(HEAD + statements.replace("ATOMS", ATOMS), Cancellation.NEVER));
        assertThat(analysis.hasErrors()).isFalse();
        for (OutputFormat format : OutputFormat.values()) {
            StringBuilder out = new StringBuilder();
            format.write(analysis, GeneratorRequest.everything("long"), out, Cancellation.NEVER);
            assertThat(Pattern.compile("f[( ]\\S*9999[),]").matcher(out).find())
                    .as(format.id())
                    .isTrue();
        }
    }

    @Test
    void aLongGoalIsExportedAndPlannedFor() {
        String text = HEAD + "Precond(a, true). Effect(a, true, q). Problem(g, {" + ATOMS.replace(" &", ",") + "}, q & "
                + ATOMS + ").";
        assertThat(Run.piping(text, "plan", "-").out()).isEqualTo("a\n");
        assertThat(Run.piping(text, "compile", "-", "--format", "pddl", "--problem", "g")
                        .out())
                .containsPattern("(?s):goal.*9999\\)");
    }

    @Test
    void jsonThatIsCutShortIsWholeAndSaysSo() {
        Analysis analysis = Analyzer.standalone().analyze(Run.CLEAN, Cancellation.NEVER);
        var out = new ByteArrayOutputStream();
        Content content =
                text -> OutputFormat.JSON.write(analysis, GeneratorRequest.everything("door"), text, () -> true);
        assertThatThrownBy(() -> content.writeTo(out)).isInstanceOf(CancellationException.class);
        var json = new Run(1, out.toString(UTF_8), "").json();
        assertThat(json.getAsJsonArray("operators")).isEmpty();
        assertThat(json.get("diagnostics").toString()).contains("\"code\":\"limit\"");
    }

    @Test
    void aKillWhileWritingLeavesTheOldOutput() throws Exception {
        Files.writeString(folder.resolve("in.ccp"), PROLIFIC);
        Path out = Files.writeString(folder.resolve("out"), "old");
        Process process = Run.process(List.of(), "compile", "in.ccp", "--format", "ssa", "-o", "out")
                .directory(folder.toFile())
                .start();
        try {
            while (Stream.of(folder.toFile().listFiles()).noneMatch(file -> file.length() > 100_000)) {
                assertThat(process.isAlive()).isTrue();
                Thread.sleep(10);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(out).hasContent("old");
    }
}
