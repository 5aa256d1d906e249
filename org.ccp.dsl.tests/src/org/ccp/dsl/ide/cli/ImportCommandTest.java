package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final Path EXAMPLE = Run.ROOT.resolve("examples/pddl");
    private static final String DOMAIN = EXAMPLE.resolve("domain.pddl").toString();
    private static final String MORNING = EXAMPLE.resolve("morning.pddl").toString();

    @TempDir
    Path folder;

    private Run run(String... arguments) {
        return Run.in(folder, "", arguments);
    }

    @Test
    void writesFilesThatPassTheChecksAndPrintsTheirPaths() {
        assertThat(run("import", DOMAIN, DOMAIN, MORNING, "-o", "new/out", "--literal"))
                .isEqualTo(new Run(0, "new/out/courier.ccp\nnew/out/morning.ccp\n", ""));
        assertThat(run(
                        "import",
                        "new/out/courier.ccp",
                        EXAMPLE.resolve("evening.pddl").toString(),
                        "-o",
                        "new"))
                .isEqualTo(new Run(0, "new/evening.ccp\n", ""));
        assertThat(run("check", "new/out/courier.ccp", "new/out/morning.ccp", "new/evening.ccp"))
                .isEqualTo(new Run(0, "", ""));
    }

    @Test
    void nothingIsReplacedWithoutForce() throws IOException {
        Path mine = Files.writeString(folder.resolve("morning.ccp"), "mine");
        assertThat(run("import", DOMAIN, MORNING, "-o", "."))
                .isEqualTo(Run.refusal("./morning.ccp exists, so nothing was written; use --force to replace it"));
        assertThat(folder.toFile().list()).containsExactly("morning.ccp");
        assertThat(mine).hasContent("mine");
        assertThat(run("import", DOMAIN, MORNING, "-o", ".", "--force").status())
                .isZero();
        assertThat(mine).content().contains("Include(\"courier.ccp\")");
    }

    @Test
    void aMistakeInTheLastProblemWritesNothing() throws IOException {
        Files.writeString(folder.resolve("bad.pddl"), "(define (problem p)\n  (:goal (lost)))");
        assertThat(run("import", DOMAIN, MORNING, "bad.pddl", "-o", "out"))
                .isEqualTo(
                        new Run(
                                1,
                                "",
                                """
                        bad.pddl:2:11: error: the predicate 'lost' is not declared
                            2 |   (:goal (lost)))
                              |           ^^^^
                        """));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFailedWriteTakesBackTheEarlierOnes() throws IOException {
        // With its extension, this name is too long for a file.
        String longest = "p".repeat(253);
        Files.copy(Path.of(MORNING), folder.resolve(longest));
        Path mine = Files.writeString(folder.resolve("courier.ccp"), "mine");
        assertThat(run("import", DOMAIN, MORNING, longest, "-o", ".", "--force").status())
                .isEqualTo(2);
        assertThat(run("import", DOMAIN, MORNING, longest, "-o", "new/out").status())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("courier.ccp", longest);
        assertThat(mine).hasContent("mine");
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        Path input = Files.copy(Path.of(MORNING), folder.resolve("morning.ccp"));
        assertThat(run("import", DOMAIN, "morning.ccp", "-o", ".", "--force"))
                .isEqualTo(Run.refusal("cannot write ./morning.ccp: it is an input file"));
        assertThat(input).hasSameTextualContentAs(Path.of(MORNING));
    }

    @Test
    void aGuessedEncodingIsNamed() throws IOException {
        Files.writeString(folder.resolve("old.pddl"), "; Türen\n(define (domain d))", Charset.forName("windows-1252"));
        assertThat(run("import", "old.pddl", "-o", ".").err())
                .startsWith("old.pddl:1:4: warning: this is not UTF-8, so the file is read as Windows-1252");
        assertThat(folder.resolve("d.ccp")).content(StandardCharsets.UTF_8).startsWith("% Türen\n");
    }

    @Test
    void badUsageIsExplained() {
        assertThat(run("import", "none.pddl", "-o", "out"))
                .isEqualTo(Run.refusal("cannot read none.pddl: no such file or folder"));
        assertThat(run("import", Run.MONKEY, "-o", "out").err()).contains("is a .ccp file already");
        assertThat(run("import", DOMAIN, "-o", DOMAIN).err()).contains("domain.pddl is a file, not a folder");
        assertThat(run("check", DOMAIN).err()).contains("it is PDDL", "'ccp import'");
    }
}
