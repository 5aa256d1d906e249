package org.ccp.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.net.URI;
import org.ccp.dsl.ide.suggest.HandWritten;
import org.junit.jupiter.api.Test;

class SuggestionCommandsTest {
    private static final String URI = "untitled:delivery";

    private static String command(String name) {
        return "{command:'" + name + "',arguments:[" + Client.quote(URI) + "]}";
    }

    @Test
    void rulesAreExtractedWithAPreviewAndForgottenEffectsComeOnRequest() throws Exception {
        try (var client = new Client()) {
            client.initialize(
                    "{workspace:{applyEdit:true,workspaceEdit:{documentChanges:true,changeAnnotationSupport:{}}},"
                            + "textDocument:{codeAction:{codeActionLiteralSupport:{codeActionKind:{valueSet:[quickfix]}}}}}");
            client.open(URI, HandWritten.FORGETFUL);
            client.diagnostics(URI, 1, JsonArray::isEmpty);
            String onUnload = "range:" + Client.range(17, 8, 17, 8) + ",context:{diagnostics:[]}";
            assertThat(Client.each(
                            Client.at(client.response(client.askAbout(URI, "codeAction", onUnload)), "result"),
                            "title"))
                    .containsExactly("Extract Causal Rules", "Find Forgotten Effects");

            client.call("workspace/executeCommand", command(SuggestionCommands.FIND_FORGOTTEN));
            client.await(message -> message.toString().contains("forgotten-effect"));
            assertThat(Client.at(client.response(client.askAbout(URI, "codeAction", onUnload)), "result.0.title")
                            .getAsString())
                    .isEqualTo("Add Effect(unload(p, t, l), -in(p, t))");

            client.change(URI, 2, "{text:" + Client.quote(HandWritten.DELIVERY) + "}");
            client.ask("workspace/executeCommand", command(SuggestionCommands.EXTRACT_RULES));
            JsonElement edit = Client.at(
                    client.await(message -> message.toString().contains("workspace/applyEdit")), "params.edit");
            assertThat(edit.toString())
                    .contains("Functional(at(x, l), l)", "\"needsConfirmation\":true", "8 effects became 3");
            assertThat(Client.each(Client.at(edit, "documentChanges.0.edits"), "annotationId"))
                    .containsOnly(SuggestionCommands.EXTRACT_RULES);
        }
    }
}
