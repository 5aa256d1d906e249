package org.ccp.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccp.dsl.ide.lsp.Client.at;
import static org.ccp.dsl.ide.lsp.Client.each;
import static org.ccp.dsl.ide.lsp.Client.json;
import static org.ccp.dsl.ide.lsp.Client.quote;
import static org.ccp.dsl.ide.lsp.Client.range;

import com.google.gson.JsonElement;
import java.net.URI;
import org.junit.jupiter.api.Test;

class ConnectionTest {
    private static final String URI = "untitled:pigeons";
    private static final int CANCELLED = -32800;
    private static final int CONTENT_MODIFIED = -32801;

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
            assertThat(at(client.response(overtaken), "error.code").getAsInt()).isEqualTo(CONTENT_MODIFIED);
            assertThat(each(client.diagnostics(URI, 2, all -> !all.isEmpty()), "code"))
                    .containsExactly("never-executable");

            client.change(URI, 3, "{text:" + quote(HARD) + "}");
            assertThat(client.diagnostics(URI, 3, all -> true)).isEmpty();
            client.endInput();
            assertThat(client.exitStatus()).isEqualTo(1);
        }
    }

    @Test
    void aChangeOrCloseEndsOnlyTheRequestsAboutItsOwnDocument() throws Exception {
        try (var client = new Client("--timeout", "3600")) {
            client.initialize("{}");
            client.open(URI, HARD);
            client.open("other", HARD);
            int waiting = client.askAbout(URI, "codeAction", FIXES);
            int closed = client.askAbout("other", "codeAction", FIXES);
            client.open("third", "Fluent(p)");
            client.change("third", 2, "{text:'Fluent(q)'}");
            client.tell("textDocument/didClose", "{textDocument:{uri:other}}");
            assertThat(at(client.response(closed), "error.code").getAsInt()).isEqualTo(CONTENT_MODIFIED);
            client.diagnostics("third", 2, all -> true);

            // Only a request that is still pending can be answered as cancelled by the client.
            client.tell("$/cancelRequest", "{id:" + waiting + "}");
            assertThat(at(client.response(waiting), "error.code").getAsInt()).isEqualTo(CANCELLED);
        }
    }

    @Test
    void aClientWithoutCodeActionsGetsItsFixesAsCommands() throws Exception {
        try (var client = new Client()) {
            assertThat(at(client.initialize("{workspace:{applyEdit:true}}"), "capabilities.codeActionProvider"))
                    .isEqualTo(json("true"));
            client.open("d", "Fluent(lamp) Causes(lanp, -lamp)");
            var command = at(
                            client.response(client.askAbout(
                                    "d", "codeAction", "range:" + range(0, 21, 0, 21) + ",context:{diagnostics:[]}")),
                            "result.0")
                    .getAsJsonObject();
            assertThat(command.keySet()).containsExactlyInAnyOrder("title", "command", "arguments");

            int running = client.ask("workspace/executeCommand", command.toString());
            var edit = client.await(message -> json("'workspace/applyEdit'").equals(message.get("method")));
            assertThat(at(edit, "params.edit.changes.d"))
                    .isEqualTo(json("[{range:" + range(0, 20, 0, 24) + ",newText:lamp}]"));
            client.send(json("{jsonrpc:'2.0',id:" + edit.get("id") + ",result:{applied:true}}")
                    .toString());
            assertThat(client.response(running).has("error")).isFalse();

            client.change("d", 2, "{text:'Fluent(p)'}");
            assertThat(at(client.call("workspace/executeCommand", command.toString()), "error.message")
                            .getAsString())
                    .contains("has changed");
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
