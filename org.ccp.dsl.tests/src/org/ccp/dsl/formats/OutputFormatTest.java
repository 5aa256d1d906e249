package org.ccp.dsl.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.testing.Compiled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFormatTest {
    private static final String BLOCKED_AND_CYCLIC =
            """
            Fluent(p). Fluent(q). Fluent(r). Causes(q, -p). Causes(r, r).
            Action(set). Precond(set, true). Effect(set, true, p).
            """;
    private static final String OPEN_STATIC =
            """
            Domain(n, {1}). Static(frail(x, y), n(x) & n(y)). Fluent(broken). Fluent(held). Fluent(near).
            Action(drop(x, y), n(x) & n(y)). Precond(drop(x, y), held & (near | broken)).
            Effect(drop(x, y), true, -held). Effect(drop(x, y), frail(x, y), broken).
            Action(wait). Precond(wait, held).
            """;

    @Test
    void stripsShowsImplicitPreconditionsAndBothBounds() throws IOException {
        assertThat(Compiled.of(BLOCKED_AND_CYCLIC).text(OutputFormat.STRIPS))
                .isEqualTo(
                        """
                        set:
                          Preconditions:
                          Implicit precondition: -q
                          Add list: p
                          Delete list:
                          Conditional effects:
                          Indeterminate effects:
                            succ(r) -> true
                            init(r) -> succ(r)
                        """);
    }

    @Test
    void ssaShowsImplicitPreconditionsAndBothBounds() throws IOException {
        assertThat(Compiled.of(BLOCKED_AND_CYCLIC).text(OutputFormat.SSA))
                .isEqualTo(
                        """
                        set:
                          Preconditions:
                          Implicit precondition: -q
                          succ(p) <-> true
                          succ(q) <-> false
                          succ(r) -> true
                          init(r) -> succ(r)
                        """);
    }

    @Test
    void stripsLeavesStaticsBareAndPartsOperatorsByABlankLine() throws IOException {
        assertThat(Compiled.of(OPEN_STATIC).text(OutputFormat.STRIPS))
                .contains("  Preconditions: held, (near \\/ broken)\n", "  Indeterminate effects:\n\nwait:\n")
                .containsAnyOf(
                        "    succ(broken) <-> frail(1, 1) \\/ init(broken)\n",
                        "    succ(broken) <-> init(broken) \\/ frail(1, 1)\n");
    }

    @Test
    void jsonHasTheDocumentedKeys() throws IOException {
        var json = JsonParser.parseString(Compiled.of(BLOCKED_AND_CYCLIC).text(OutputFormat.JSON))
                .getAsJsonObject();
        assertThat(json.remove("diagnostics").getAsJsonArray())
                .map(entry -> entry.getAsJsonObject().get("code").getAsString())
                .containsExactlyInAnyOrder("implicit-precondition", "indeterminate-effect");
        assertThat(json)
                .isEqualTo(
                        JsonParser.parseString(
                                """
                        {"formatVersion": 1, "fluentAtoms": ["p", "q", "r"], "actionInstances": 1, "operators": [{
                          "action": "set", "precondition": "true", "implicitPrecondition": "-q",
                          "add": ["p"], "delete": [], "conditional": [],
                          "indeterminate": [{"atom": "r", "necessary": "true", "sufficient": "r"}]}]}
                        """));
    }

    @Test
    void jsonWritesAtomsWithoutSpaces() throws IOException {
        assertThat(Compiled.of(OPEN_STATIC).text(OutputFormat.JSON))
                .contains("\"action\": \"drop(1,1)\"", "\"precondition\": \"held & (near | broken)\"")
                .containsAnyOf("\"successor\": \"frail(1,1) | broken\"", "\"successor\": \"broken | frail(1,1)\"")
                .endsWith("}\n");
    }

    @Test
    void longJsonArrivesWhole() throws IOException {
        String text = Compiled.example("monkey").text(OutputFormat.JSON);
        assertThat(text).hasSizeGreaterThan(10_000);
        assertThat(JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("operators"))
                .hasSize(27);
    }

    @Test
    void onlyJsonHasSomethingToSayAboutASyntaxError() throws IOException {
        Compiled broken = Compiled.of("Fluent(p");
        assertThat(broken.text(OutputFormat.STRIPS)).isEmpty();
        assertThat(broken.text(OutputFormat.SSA)).isEmpty();
        assertThat(broken.text(OutputFormat.JSON)).contains("\"operators\": []", "\"code\": \"syntax\"");
    }

    @ParameterizedTest
    @EnumSource(OutputFormat.class)
    void writingCanBeCancelled(OutputFormat format) {
        var analysis = Compiled.of(OPEN_STATIC).analysis();
        assertThatThrownBy(
                        () -> format.write(analysis, GeneratorRequest.everything("d"), new StringBuilder(), () -> true))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocks-hand", "gears", "monkey"})
    void theLeastSizeOfTheAxiomsIsCloseBelowTheirSize(String example) throws IOException {
        Compiled domain = Compiled.example(example);
        long size = domain.text(OutputFormat.SSA).length();
        assertThat(OutputFormat.SSA.leastSize(domain.analysis())).isBetween(size / 4, size);
    }
}
