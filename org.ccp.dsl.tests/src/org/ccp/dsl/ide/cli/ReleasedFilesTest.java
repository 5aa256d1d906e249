package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Domains that were stored with a release still open, and mean what they meant then. */
class ReleasedFilesTest {
    private static final Path VERSION_1 = Run.ROOT.resolve("org.ccp.dsl.tests/released/1");

    @ParameterizedTest
    @ValueSource(strings = {"briefcase", "ferry", "gears", "spellings"})
    void aDomainGivesWhatTheReleaseGave(String name) throws IOException {
        Run run = Run.in(VERSION_1, "", "compile", "--format", "json", name + ".ccp");

        assertThat(run.status()).isZero();
        assertKeeps(name, JsonParser.parseString(Files.readString(VERSION_1.resolve(name + ".json"))), run.json());
    }

    @Test
    void aProblemKeepsItsPlan() {
        assertThat(Run.in(VERSION_1, "", "plan", "spellings.ccp", "--problem", "up")
                        .out())
                .isEqualTo("climb(1)\nclimb(roof)\n");
    }

    /** A later version may add keys and reword messages, but everything else must stay. */
    private static void assertKeeps(String path, JsonElement released, JsonElement current) {
        assertThat(current).as(path).isNotNull();
        if (released.isJsonObject()) {
            released.getAsJsonObject().asMap().forEach((key, value) -> {
                if (!key.equals("message")) {
                    assertKeeps(
                            path + "." + key, value, current.getAsJsonObject().get(key));
                }
            });
        } else if (released instanceof JsonArray items) {
            assertThat(current.getAsJsonArray()).as(path).hasSameSizeAs(items);
            for (int i = 0; i < items.size(); i++) {
                assertKeeps(
                        path + "[" + i + "]",
                        items.get(i),
                        current.getAsJsonArray().get(i));
            }
        } else {
            assertThat(current).as(path).isEqualTo(released);
        }
    }
}
