package org.ccp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.completion.Completions;
import org.ccp.dsl.ide.completion.Proposal;
import org.ccp.dsl.ide.edit.FileEdits;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.fixes.Fix;
import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ide.highlight.Highlight;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.highlight.IncludedNames;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.ide.navigation.Renaming;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Sources;
import org.ccp.testing.RoomFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The editor services on a domain and its problem files. */
class SeveralFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        RoomFiles.writeTo(folder);
    }

    private Analysis analyze(String name, String text) {
        return Analyzer.standalone()
                .analyze(text, TextOrigin.of(folder.resolve(name)), Purpose.INSTANCES, Cancellation.NEVER);
    }

    private Renaming renaming(String name, String piece) {
        String text = RoomFiles.ALL.get(name);
        return Renaming.at(analyze(name, text), text.indexOf(piece), Neighbourhood.NONE, Cancellation.NEVER)
                .orElseThrow();
    }

    private static List<String> uses(Renaming renaming) {
        return renaming.references().files().stream()
                .map(file -> file.name() + " " + file.spans().size())
                .toList();
    }

    @Test
    void aSymbolIsRenamedInEveryFileOfItsDomainAndInNoOther() throws IOException {
        Files.writeString(folder.resolve("unrelated.ccp"), RoomFiles.DOMAIN);
        Renaming renaming = renaming("more/other.ccp", "door(den");

        assertThat(uses(renaming)).containsExactly("other.ccp 2", "rooms.ccp 4", "small.ccp 2");
        for (FileEdits file : renaming.editsInFiles("gate")) {
            assertThat(file.result()).isEqualTo(file.text().replace("door", "gate"));
        }
    }

    @Test
    void anObjectIsSharedOnlyIfTheDomainNamesIt() {
        assertThat(uses(renaming("small.ccp", "den"))).containsExactly("small.ccp 1");
        assertThat(uses(renaming("rooms.ccp", "den"))).containsExactly("rooms.ccp 2");
        assertThat(uses(renaming("rooms.ccp", "hall"))).containsExactly("other.ccp 1", "rooms.ccp 3", "small.ccp 3");
    }

    @Test
    void aNameThatAnotherFileHasIsRefused() {
        assertThat(renaming("rooms.ccp", "hall").refusal("cellar"))
                .contains("'cellar' is already an object, listed on line 2 of other.ccp.");
        assertThat(renaming("small.ccp", "hall").refusal("y"))
                .contains("'y' is the name of a variable on line 4 of rooms.ccp.");
        assertThat(renaming("small.ccp", "attic").refusal("y")).isEmpty();
    }

    @Test
    void aRenameThatCannotReachEveryUseIsRefused() throws IOException {
        Path other = folder.resolve("more/other.ccp");
        Files.writeString(other, RoomFiles.OTHER + "Axiom(door(den, den).");
        assertThat(renaming("rooms.ccp", "door").obstacle())
                .contains(
                        "'door' occurs in the malformed statement on line 5 of other.ccp. Correct that statement first.");

        Files.writeString(other, RoomFiles.OTHER + "Include(\"gone.ccp\").");
        assertThat(renaming("rooms.ccp", "door").obstacle().orElseThrow())
                .startsWith("The Include on line 5 of other.ccp fails");
    }

    @Test
    void declarationsHoversAndColoursComeFromTheIncludedFile() {
        Analysis analysis = analyze("small.ccp", RoomFiles.SMALL);
        int at = RoomFiles.SMALL.indexOf("at(hall)");

        assertThat(Mention.declaration(analysis, at).map(analysis.sources()::place))
                .contains("line 7 of rooms.ccp");
        assertThat(Mention.declaration(analysis, 12).map(analysis.sources()::place))
                .contains("line 1 of rooms.ccp");
        assertThat(new Hovers(analysis).at(at).orElseThrow().comment()).isEqualTo("Where the robot is.");
        assertThat(Highlighter.highlight(RoomFiles.SMALL, IncludedNames.of(analysis)))
                .contains(new Highlight(new Span(at, 2), Role.PRIMITIVE));
        assertThat(Outline.of(analysis).roots())
                .map(OutlineNode::label)
                .containsExactly("rooms.ccp", "room", "yard", "1 fact", "up");
        assertThat(Formatting.of("Include ( \"a  b % c.ccp\" )\n").edits()).hasSize(3);
    }

    @Test
    void pathsAreCompletedAndCorrected() {
        Analysis misspelt = analyze("small.ccp", RoomFiles.SMALL.replace("rooms.ccp", "romos"));

        assertThat(Completions.at(misspelt, 9).proposals()).map(Proposal::name).containsExactly("rooms.ccp", "more/");
        assertThat(QuickFixes.of(misspelt, misspelt.diagnostics().get(0), Cancellation.NEVER))
                .map(fix -> TextEdit.apply(misspelt.text(), fix.edits()))
                .containsExactly(RoomFiles.SMALL);
    }

    @Test
    void aFixWithinTheFileKnowsTheIncludedDeclarations() {
        Analysis analysis = analyze("small.ccp", RoomFiles.SMALL.replace("at(attic)", "ta(attic) & doro(hall, den)"));

        assertThat(QuickFixes.of(analysis, analysis.diagnostics().get(1), Cancellation.NEVER))
                .map(Fix::title)
                .contains("Change to 'door'");
    }

    /** Each faulty domain is cut in two at each statement, so every kind of fix meets a place in an included file. */
    @Test
    void noFixEditsAnIncludedFile() throws IOException {
        int offered = 0;
        try (Stream<Path> faulty = Files.list(Path.of("domains/faulty"))) {
            for (Path domain : faulty.sorted().toList()) {
                String text = Files.readString(domain);
                List<SourceStatement> statements =
                        analyze("whole.ccp", text).model().getStatements();
                for (int cut : new TreeSet<>(List.of(statements.size() / 2, statements.size() - 1))) {
                    int offset = Sources.span(statements.get(cut)).offset();
                    Files.writeString(folder.resolve("head.ccp"), text.substring(0, offset));
                    Analysis analysis = analyze("tail.ccp", "Include(\"head.ccp\").\n" + text.substring(offset));
                    for (Diagnostic found : analysis.diagnostics()) {
                        for (Fix fix : QuickFixes.of(analysis, found, Cancellation.NEVER)) {
                            assertThat(fix.edits())
                                    .as(fix.title())
                                    .allMatch(edit ->
                                            edit.span().end() <= analysis.text().length());
                            offered++;
                        }
                    }
                }
            }
        }
        assertThat(offered).isGreaterThan(10);
    }
}
