package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ccp.testing.RoomFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        RoomFiles.writeTo(folder);
    }

    private Run run(String... arguments) {
        return Run.in(folder, "", arguments);
    }

    @Test
    void aDiagnosticNamesItsFileAndTheInclude() throws IOException {
        Files.writeString(folder.resolve("rooms.ccp"), RoomFiles.DOMAIN.replace("at(y))", "ta(y))"));

        assertThat(run("check", "more/other.ccp").err())
                .startsWith("rooms.ccp:11:18: error: no fluent named 'ta'")
                .contains("   11 | Effect(go(x, y), ta(y)).", "more/other.ccp:1:1: note: rooms.ccp is included here");
        JsonObject found = run("check", "more/other.ccp", "--format", "json")
                .json()
                .getAsJsonArray("diagnostics")
                .get(0)
                .getAsJsonObject();
        assertThat(found.get("file").getAsString() + found.get("line") + found.get("related"))
                .startsWith("rooms.ccp11[{\"file\":\"more/other.ccp\",\"line\":1,");
        assertThat(run("compile", "more/other.ccp", "--format", "json").out()).contains("\"../rooms.ccp\"");
    }

    @Test
    void anExplanationQuotesTheIncludedFile() {
        assertThat(run("explain", "small.ccp", "go(hall, attic)").out())
                .contains("line 8 of rooms.ccp: Functional(at(x), x)");
    }

    @Test
    void standardInputIncludesFromTheWorkingFolder() {
        assertThat(Run.in(folder, RoomFiles.SMALL, "plan", "-").out()).contains("go(hall,attic)");
    }

    @Test
    void aProblemWithAnEmptyTypeStillGetsItsDomainsPddl() {
        Run problem = run("compile", "small.ccp", "--format", "pddl", "--problem", "up");

        assertThat(problem.err()).isEmpty();
        assertThat(problem.out()).contains("(:domain rooms)", "attic - room");
        assertThat(run("compile", "small.ccp", "--format", "pddl"))
                .isEqualTo(run("compile", "rooms.ccp", "--format", "pddl"));
    }

    @Test
    void aProblemThatNeedsAnotherPddlDomainSaysSo() throws IOException {
        Files.writeString(folder.resolve("odd.ccp"), RoomFiles.SMALL.replace("yard, {}", "yard, {attic}"));

        assertThat(run("compile", "odd.ccp", "--format", "pddl", "--problem", "up")
                        .err())
                .contains("[domain-differs]");
        assertThat(run("compile", "small.ccp", "--format", "pddl", "--ground", "--problem", "up")
                        .err())
                .contains("[domain-differs]");
    }
}
