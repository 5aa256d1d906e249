package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.dsl.ide.cli.ManualPage.FencedBlock;

/** Does in a folder what a page shows, by the conventions that end docs/architecture.md. */
record ManualReader(Path folder) {
    private static final Pattern COMMAND = Pattern.compile("(\\./)?ccp( .*)?");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
    private static final String GAP = "...";

    void follow(ManualPage page) throws IOException {
        copyExamples();
        for (FencedBlock block : page.blocks()) {
            switch (block.language()) {
                case "ccp" -> domain(block);
                case "console" -> Stream.of(block.text().split("(?m)^(?=\\$ )")).forEach(this::transcript);
                case "sh" -> script(block.text());
                default -> assertThat(block.text())
                        .as("a command in a block that is not run")
                        .doesNotContainPattern("(?m)^(\\$ )?\\./ccp ");
            }
        }
    }

    private void copyExamples() throws IOException {
        try (Stream<Path> examples = Files.walk(Run.ROOT.resolve("examples"))) {
            for (Path example : examples.toList()) {
                Files.copy(example, folder.resolve(Run.ROOT.relativize(example)));
            }
        }
    }

    private void domain(FencedBlock block) throws IOException {
        List<String> labels = block.labels();
        if (labels.isEmpty()) {
            check(block.text(), List.of());
            return;
        }
        Path file = folder.resolve(labels.get(0));
        if (labels.get(0).startsWith("examples/")) {
            assertThat(Files.readAllLines(file))
                    .containsSubsequence(block.text().lines().toList());
            return;
        }
        String before = Files.exists(file) ? Files.readString(file) : "";
        String text = before.isEmpty() ? block.text() : before + "\n" + block.text();
        Files.writeString(file, text);
        check(text, labels.subList(1, labels.size()));
    }

    private void check(String text, List<String> codes) {
        Run run = Run.in(folder, text, "check", "-", "--format", "json");
        assertThat(run.err()).isEmpty();
        assertThat(run.json().getAsJsonArray("diagnostics"))
                .as("%s%s", text, run.out())
                .extracting(found -> found.getAsJsonObject().get("code").getAsString())
                .containsExactlyInAnyOrderElementsOf(codes);
    }

    private void transcript(String transcript) {
        String line = transcript.lines().findFirst().orElseThrow().replaceFirst("^\\$ ", "");
        assertThat(line).matches(COMMAND);
        Run run = run(line);
        String shown = transcript
                .lines()
                .skip(1)
                .map(one -> GAP.equals(one) ? "(?:.*\n)+?" : Pattern.quote(one) + "\n")
                .collect(Collectors.joining());
        assertThat(run.out() + run.err()).as(line).matches(shown);
        assertThat(run.status() != 0).as("%s fails", line).isEqualTo(transcript.contains(" error: "));
    }

    private void script(String text) throws IOException {
        for (String line : text.replace("\\\n", " ").lines().toList()) {
            if (line.startsWith("touch ")) {
                Files.createFile(folder.resolve(arguments(line)[0]));
            } else if (COMMAND.matcher(line).matches()) {
                command(line);
            }
        }
    }

    private void command(String line) {
        Run run = run(line);
        if (line.contains("ccp ide")) {
            assertThat(run.err()).as(line).startsWith("ccp: error: this installation has no workbench");
        } else if (line.contains("--planner") && run.status() != 0) {
            assertThat(run.err()).as(line).startsWith("ccp: error: cannot start the planner");
        } else {
            assertThat(run.status()).as("%s%n%s", line, run.err()).isZero();
        }
    }

    private Run run(String line) {
        return Run.in(folder, "", arguments(line));
    }

    private static String[] arguments(String line) {
        return WORD.matcher(line)
                .results()
                .map(MatchResult::group)
                .takeWhile(word -> !List.of("|", "#", ">").contains(word))
                .skip(1)
                .map(word -> word.replaceFirst("^(['\"])(.*)\\1$", "$2"))
                .toArray(String[]::new);
    }
}
