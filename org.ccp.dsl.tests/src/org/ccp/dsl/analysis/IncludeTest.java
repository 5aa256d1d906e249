package org.ccp.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.source.OpenTexts;
import org.ccp.dsl.source.TextOrigin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludeTest {
    private static final String ROOMS =
            """
            Domain(room, {hall, den, attic}).
            Static(door(x, y), room(x) & room(y)).
            Facts(door, {door(hall, den), door(den, attic)}).
            Fluent(at(x), room(x)).
            Functional(at(x), x).
            Action(go(x, y), room(x) & room(y) & x != y).
            Precond(go(x, y), at(x) & door(x, y)).
            Effect(go(x, y), at(y)).
            Problem(sample, {at(hall)}, at(attic)).
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Analysis analyze(String text) {
        return analyze(text, OpenTexts.NONE);
    }

    private Analysis analyze(String text, OpenTexts open) {
        return Analyzer.standalone()
                .analyze(
                        text,
                        new TextOrigin(Optional.of(folder.resolve("main.ccp")), open),
                        Purpose.INSTANCES,
                        Cancellation.NEVER);
    }

    private static List<String> reports(Analysis analysis) {
        return analysis.diagnostics().stream()
                .map(found -> analysis.sources().place(found.span()) + " "
                        + found.code().id() + ": " + found.message())
                .toList();
    }

    private static List<String> objects(Analysis analysis, String type) {
        assertThat(reports(analysis)).isEmpty();
        return analysis.description().orElseThrow().types().stream()
                .filter(found -> found.name().equals(type))
                .findFirst()
                .orElseThrow()
                .objects();
    }

    @Test
    void anIncludeBringsInAllButTheProblems() throws IOException {
        write("lib/rooms.ccp", ROOMS);
        Analysis analysis = analyze("Include(\"lib/rooms.ccp\"). Problem(sample, {at(den)}, at(attic)).");

        assertThat(objects(analysis, "room")).containsExactly("hall", "den", "attic");
        assertThat(analysis.description().orElseThrow().statements(Statement.Problem.class))
                .singleElement()
                .satisfies(problem -> assertThat(problem.initial()).hasToString("[at(den)]"));
        assertThat(analysis.sources()
                        .text(analysis.description()
                                .orElseThrow()
                                .precondition("go")
                                .span()))
                .isEqualTo("Precond(go(x, y), at(x) & door(x, y))");
    }

    @Test
    void objectsAndFactsAreReplacedAndNeverCaptureAVariable() throws IOException {
        write("rooms.ccp", ROOMS);
        Analysis analysis =
                analyze("Include(\"rooms.ccp\"). Domain(room, {x, y, x2}). Facts(door, {door(y, x), door(x, x2)}).");

        assertThat(objects(analysis, "room")).containsExactly("x", "y", "x2");
        assertThat(analysis.compilation().orElseThrow().actions().get(0).operators())
                .map(operator -> operator.instance() + " " + operator.add() + operator.delete())
                .containsExactly("go(x, x2) [at(x2)][at(x)]", "go(y, x) [at(x)][at(y)]");
    }

    @Test
    void objectsThatIncludedStatementsNameStayInTheirTypes() throws IOException {
        write(
                "a.ccp",
                """
            Domain(block, {b1, b2}). Domain(place, block + {table}). Domain(count, {0..2}).
            Fluent(on(x, y), block(x) & place(y)). Fluent(level(n), count(n)).
            Action(drop(x), block(x)). Precond(drop(x), true). Effect(drop(x), on(x, table)).
            Effect(drop(x), level(n) & level(n + 1), level(0)).
            Problem(p, {on(b1, b2)}, true).
            """);
        Analysis analysis =
                analyze("Include(\"a.ccp\"). Domain(block, {c}). Domain(place, block). Domain(count, {5, 6}).");

        assertThat(objects(analysis, "block")).containsExactly("c");
        assertThat(objects(analysis, "place")).containsExactly("c", "table");
        assertThat(objects(analysis, "count")).containsExactly("5", "6", "0");
    }

    @Test
    void aFileThatIsReachedTwiceCountsOnceAndTheOutermostReplacementWins() throws IOException {
        write("rooms.ccp", ROOMS);
        write("sub/left.ccp", "Include(\"../rooms.ccp\").");
        write("right.ccp", "Include(\".\\\\rooms.ccp\"). Domain(room, {yard}).");
        Files.createSymbolicLink(folder.resolve("link.ccp"), folder.resolve("rooms.ccp"));
        String includes = "Include(\"sub/left.ccp\"). Include(\"right.ccp\"). Include(\"link.ccp\").";

        assertThat(objects(analyze(includes), "room")).containsExactly("yard", "hall", "den", "attic");
        assertThat(objects(analyze(includes + " Domain(room, {a, b}). Facts(door, {door(a, b)})."), "room"))
                .containsExactly("a", "b");
    }

    @Test
    void twoFilesThatDoNotIncludeEachOtherCannotBothDeclareAType() throws IOException {
        write("a.ccp", "Domain(t, {a}).");
        write("b.ccp", "Domain(t, {b}).");

        assertThat(reports(analyze("Include(\"a.ccp\"). Include(\"b.ccp\").")))
                .containsExactly("line 1 of b.ccp duplicate: 't' is already declared as a type");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        none.ccp   | there is no such file
        folder.ccp | it is not a regular file
        notes.txt  | its name does not end in .ccp
        main.ccp   | a file cannot include itself
        """)
    void aPathThatIsNoOtherDomainIsOneError(String path, String reason) throws IOException {
        write("folder.ccp/inner.ccp", "");
        write("notes.txt", ROOMS);

        assertThat(reports(analyze("Include(\"" + path + "\"). Problem(p, {at(hall)}, at(den)).")))
                .containsExactly("line 1 bad-include: cannot include \"" + path + "\": " + reason);
    }

    @Test
    void aCycleIsNamedWhereItClosesAndShowsOnTheInclude() throws IOException {
        write("a.ccp", "\nInclude(\"main.ccp\").");
        Analysis analysis = analyze("Include(\"a.ccp\").");

        assertThat(reports(analysis))
                .containsExactly(
                        "line 2 of a.ccp bad-include: cannot include \"main.ccp\": that makes a cycle, in which main.ccp includes a.ccp includes main.ccp");
        assertThat(analysis.diagnostics().get(0).related())
                .containsExactly(new Diagnostic.Related("a.ccp is included here", new Span(0, 16)));
    }

    @Test
    void aMistakeInAnIncludedFileIsPlacedThere() throws IOException {
        write("rooms.ccp", ROOMS.replace("at(y)).", "at(y)."));

        assertThat(reports(analyze("Include(\"rooms.ccp\").")))
                .singleElement()
                .asString()
                .startsWith("line 8 of rooms.ccp syntax: expected");
    }

    @Test
    void anOpenTextCountsInPlaceOfTheFile() throws IOException {
        Path rooms = TextOrigin.identity(write("rooms.ccp", "Broken("));
        Analysis analysis =
                analyze("Include(\"rooms.ccp\").", file -> Optional.of(ROOMS).filter(text -> file.equals(rooms)));

        assertThat(objects(analysis, "room")).hasSize(3);
        assertThat(analysis.files().dependencies()).containsExactly(rooms);
    }

    @Test
    void aNameThatOnlyAnotherFileListsIsAVariableWithAWarning() throws IOException {
        write("rooms.ccp", ROOMS);
        write("more.ccp", "Constraint(at(x) -> door(x, den) | true).");

        assertThat(reports(analyze("Include(\"rooms.ccp\"). Include(\"more.ccp\").")))
                .singleElement()
                .asString()
                .startsWith("line 1 of more.ccp suspect-variable: 'den' is an object only in a file");
    }

    @Test
    void theLimitsCountAllFilesTogether() throws IOException {
        String half = " ".repeat(Limits.CHARACTERS / 2);
        write("long.ccp", half);
        write("many.ccp", "Domain(t, {1..10}).");

        assertThat(analyze(half + "Include(\"long.ccp\").").diagnostics())
                .map(Diagnostic::code)
                .containsExactly(Code.LIMIT);
        assertThat(analyze("Include(\"many.ccp\"). Domain(u, {1.." + (Limits.OBJECTS - 5) + "}).")
                        .diagnostics())
                .map(Diagnostic::code)
                .containsExactly(Code.LIMIT);
    }
}
