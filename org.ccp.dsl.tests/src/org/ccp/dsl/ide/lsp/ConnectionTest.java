package org.ccp.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccp.dsl.ide.lsp.Client.at;
import static org.ccp.dsl.ide.lsp.Client.each;
import static org.ccp.dsl.ide.lsp.Client.json;
import static org.ccp.dsl.ide.lsp.Client.quote;
import static org.ccp.dsl.ide.lsp.Client.range;

import com.google.gson.JsonElement;
import org.junit.jupiter.api.Test;

class ConnectionTest {
    private static final String URI = "untitled:pigeons";
    private static final int CANCELLED = -32800;

    /** No solver ends on this while a test runs. */
    private static final String HARD =
            """
            Domain(pigeon, {1..20}) Domain(hole, {101..119})
            Static(in(p, h), pigeon(p) & hole(h))
            Axiom(forall(p, pigeon) exists(h, hole) in(p, h))
            Axiom(forall(p, pigeon) forall(q, pigeon) forall(h, hole) in(p, h) & in(q, h) -> p = q)
            Fluent(lit) Action(light) Precond(light, true) Effect(light, true, lit)
            """;

    /** Where there is no diagnostic yet, a request for fixes waits for the solver. */
    private static final String FIXES = "range:" + range(0, 0, 0, 0) + ",context:{diagnostics:[]}";

    @Test
    void hardSolvingBlocksNothingAndYieldsToCancellationEditsAndTheEndOfInput() throws Exception {
        try (var client = new Client("--timeout", "3600")) {
            client.initialize("{}");
            client.open(URI, HARD);
            int withdrawn = client.askAbout(URI, "codeAction", FIXES);
            int overtaken = client.askAbout(URI, "codeAction", FIXES);
            JsonElement hover = client.response(client.askAbout(URI, "hover", "position:{line:0,character:8}"));
            assertThat(at(hover, "result.contents.value").getAsString()).contains("pigeon");

            client.tell("$/cancelRequest", "{id:" + withdrawn + "}");
            assertThat(at(client.response(withdrawn), "error.code").getAsInt()).isEqualTo(CANCELLED);

            client.change(URI, 2, "{text:'Fluent(p) Action(a) Precond(a, p & -p) Effect(a, true, p)'}");
            assertThat(at(client.response(overtaken), "error.code").getAsInt()).isEqualTo(CANCELLED);
            assertThat(each(client.diagnostics(URI, 2, all -> !all.isEmpty()), "code"))
                    .containsExactly("never-executable");

            client.change(URI, 3, "{text:" + quote(HARD) + "}");
            assertThat(client.diagnostics(URI, 3, all -> true)).isEmpty();
            client.endInput();
            assertThat(client.exitStatus()).isEqualTo(1);
        }
    }

    @Test
    void theTimeBudgetEndsInAMessage() throws Exception {
        try (var client = new Client("--timeout", "1")) {
            client.initialize("{}");
            client.open(URI, HARD);
            var found = client.diagnostics(URI, 1, all -> !all.isEmpty());
            assertThat(at(found, "0.message").getAsString()).startsWith("Compiling stopped after 1 s");
            assertThat(at(found, "0.code").getAsString()).isEqualTo("limit");
            client.tell("exit", "null");
            assertThat(client.exitStatus()).isEqualTo(1);
        }
    }

    @Test
    void aPlainClientGetsPlainAnswersBetweenInitializeAndShutdown() throws Exception {
        try (var client = new Client()) {
            assertThat(at(client.call("shutdown", "null"), "error.code").getAsInt())
                    .isEqualTo(-32002);
            assertThat(at(client.initialize("{}"), "capabilities.renameProvider"))
                    .isEqualTo(json("true"));
            client.open(URI, "Domain(lamp, {a}). Fluent(lit(x), lamp(x)).\nCauses(li");
            String atLit = "position:{line:0,character:27}";
            assertThat(answer(client, "completion", "position:{line:1,character:9}", "items.0.textEdit.newText"))
                    .isEqualTo("lit(x)");
            assertThat(answer(client, "hover", atLit, "contents.value")).startsWith("primitive fluent lit(x: lamp)");
            assertThat(answer(client, "documentSymbol", "", "0.location.uri")).isEqualTo(URI);
            assertThat(answer(client, "rename", atLit + ",newName:on", "changes." + URI + ".0.newText"))
                    .isEqualTo("on");

            assertThat(at(client.call("shutdown", "null"), "result").isJsonNull())
                    .isTrue();
            assertThat(at(client.response(client.askAbout(URI, "hover", atLit)), "error.code")
                            .getAsInt())
                    .isEqualTo(-32600);
            client.tell("exit", "null");
            assertThat(client.exitStatus()).isZero();
        }
    }

    private static String answer(Client client, String feature, String more, String path) throws Exception {
        return at(client.response(client.askAbout(URI, feature, more)), "result." + path)
                .getAsString();
    }
}
