package org.ccp.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccp.dsl.ide.lsp.Client.at;
import static org.ccp.dsl.ide.lsp.Client.each;
import static org.ccp.dsl.ide.lsp.Client.json;
import static org.ccp.dsl.ide.lsp.Client.quote;
import static org.ccp.dsl.ide.lsp.Client.range;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
    private static final String LAMPS =
            """
            Domain(lamp, {a, b}).
            % Shines ``` <b>[here](there)</b>
            Fluent(lit(x), lamp(x)).
            Action(light(x), lamp(x)).
            Precond(light(x), -lit(x)).
            Effect(light(x), true, lit(x)).
            """;
    private static final String AT_LIT = "position:{line:4,character:20}";

    private static Client client;
    private static JsonElement offer;
    private static int documents;

    private final String uri = "untitled:Untitled-" + ++documents;

    @BeforeAll
    static void start() throws IOException {
        client = new Client("--stdio");
        offer = at(
                client.initialize(
                        """
                {workspace:{workspaceEdit:{documentChanges:true}},
                 textDocument:{completion:{completionItem:{snippetSupport:true}},hover:{contentFormat:[markdown]},
                   codeAction:{codeActionLiteralSupport:{codeActionKind:{valueSet:[quickfix]}}},
                   rename:{prepareSupport:true},documentSymbol:{hierarchicalDocumentSymbolSupport:true}}}
                """),
                "capabilities");
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:///no/such/d%C3%A9j%C3%A0%20vu.ccp", "file:///déjà vu/notes.txt", "scratch:one"})
    void diagnosticsHaveCodesAndRelatedPlacesUnderAnyUri(String any) throws IOException {
        client.open(any, "Fluent(p).\nFluent(p).");
        JsonElement found = client.diagnostics(any, 1, all -> true).get(0);
        assertThat(at(found, "code").getAsString()).isEqualTo("duplicate");
        assertThat(at(found, "severity").getAsInt()).isEqualTo(1);
        assertThat(at(found, "range")).isEqualTo(json(range(1, 7, 1, 8)));
        assertThat(at(found, "relatedInformation.0.location"))
                .isEqualTo(json("{uri:" + quote(any) + ",range:" + range(0, 7, 0, 8) + "}"));

        client.tell("textDocument/didClose", "{textDocument:{uri:" + quote(any) + "}}");
        client.await(message -> json("{uri:" + quote(any) + ",diagnostics:[]}").equals(message.get("params")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void positionsCountUtf16UnitsInBothDirections(String lineEnd) throws IOException {
        client.open(uri, "\uFEFF/*😀*/Fluent(glow)." + lineEnd + "/*😀*/Causes(glow, glov)." + lineEnd);
        assertThat(at(client.diagnostics(uri, 1, all -> true), "0.range")).isEqualTo(json(range(1, 19, 1, 23)));
        assertThat(at(result("definition", "position:{line:1,character:13}"), "0.range"))
                .isEqualTo(json(range(0, 14, 0, 18)));

        client.change(uri, 2, "{range:" + range(1, 22, 1, 23) + ",text:w},{range:" + range(0, 99, 1, 0) + ",text:''}");
        assertThat(each(result("documentHighlight", "position:{line:0,character:14}"), "range.start.character"))
                .containsExactly("14", "33", "39");
    }

    @Test
    void aQuickFixCarriesItsEdit() throws IOException {
        client.open(uri, LAMPS.replace("-lit", "-lid"));
        String place = "range:" + range(4, 0, 4, 0);
        assertThat(at(result("codeAction", place + ",context:{diagnostics:[]}"), "0.edit.documentChanges"))
                .isEqualTo(json("[{textDocument:{uri:" + quote(uri) + ",version:1},edits:[{range:" + range(4, 19, 4, 22)
                        + ",newText:lit}]}]"));
        assertThat(result("codeAction", place + ",context:{diagnostics:[],only:[refactor]}"))
                .isEqualTo(json("[]"));
    }

    @Test
    void completionGivesSnippetsAndDescribesThemOnRequest() throws IOException {
        client.open(uri, LAMPS + "Causes(li");
        JsonElement item = at(result("completion", "position:{line:6,character:9}"), "items.0");
        assertThat(at(item, "textEdit")).isEqualTo(json("{range:" + range(6, 7, 6, 9) + ",newText:'lit(${1:x})'}"));
        assertThat(at(client.call("completionItem/resolve", item.toString()), "result.documentation.value")
                        .getAsString())
                .contains("Shines");
    }

    @Test
    void aCommentCannotLeaveItsFence() throws IOException {
        client.open(uri, LAMPS);
        assertThat(at(result("hover", AT_LIT), "contents.value").getAsString())
                .contains("lit(x: lamp)", "\n````text\nShines ``` <b>[here](there)</b>\n````");
        assertThat(result("hover", "position:{line:99,character:0}").isJsonNull())
                .isTrue();
    }

    @Test
    void referencesHoldTheDeclarationOnlyOnRequest() throws IOException {
        client.open(uri, LAMPS);
        assertThat(each(result("references", AT_LIT + ",context:{includeDeclaration:true}"), "range.start.line"))
                .containsExactly("2", "4", "5");
        assertThat(each(result("references", AT_LIT + ",context:{includeDeclaration:false}"), "range.start.line"))
                .containsExactly("4", "5");
    }

    @Test
    void renameEditsEveryUseOrSaysWhyNot() throws IOException {
        client.open(uri, LAMPS);
        assertThat(result("prepareRename", AT_LIT))
                .isEqualTo(json("{range:" + range(4, 19, 4, 22) + ",placeholder:lit}"));
        assertThat(each(at(result("rename", AT_LIT + ",newName:on"), "documentChanges.0.edits"), "range.start.line"))
                .containsExactly("2", "4", "5");
        JsonElement refusal = at(response("rename", AT_LIT + ",newName:lamp"), "error");
        assertThat(at(refusal, "code").getAsInt()).isEqualTo(-32803);
        assertThat(at(refusal, "message").getAsString()).contains("lamp");
        assertThat(at(response("prepareRename", "position:{line:1,character:4}"), "error.message")
                        .getAsString())
                .contains("no declared name");
    }

    @Test
    void symbolsAndFoldsGroupAnActionWithWhatFollowsIt() throws IOException {
        client.open(uri, LAMPS + "Fluent(dark).\nEffect(light(x), true, -dark).");
        JsonElement symbols = result("documentSymbol", "");
        assertThat(each(symbols, "range.start.line")).containsExactly("0", "2", "3", "6", "7");
        assertThat(each(at(symbols, "2.children"), "range.start.line")).containsExactly("4", "5");
        assertThat(at(symbols, "2.range.end.line").getAsInt()).isEqualTo(5);
        assertThat(result("foldingRange", "")).isEqualTo(json("[{startLine:3,endLine:5}]"));
    }

    @Test
    void formattingChangesOnlyWhatItMust() throws IOException {
        client.open(uri, "Fluent(p).\nCauses(p,p).\n");
        assertThat(result("formatting", "options:{tabSize:4,insertSpaces:true}"))
                .isEqualTo(json("[{range:" + range(1, 9, 1, 9) + ",newText:' '}]"));
    }

    @Test
    void noTokenSpansLines() throws IOException {
        client.open(uri, "/* a\r\n\r\n😀*/ Fluent(p).");
        List<String> types = at(offer, "semanticTokensProvider.legend.tokenTypes").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        assertThat(at(result("semanticTokens/full", ""), "data"))
                .isEqualTo(json("[0,0,4,%1$s,0, 2,0,4,%1$s,0, 0,5,6,%2$s,0, 0,7,1,%3$s,0]"
                        .formatted(types.indexOf("comment"), types.indexOf("keyword"), types.indexOf("property"))));
    }

    @Test
    void hugeFormulasAreServed() throws IOException {
        client.open(uri, "Fluent(p).\nCauses(p" + " & p".repeat(9_999) + ", p).");
        assertThat(result("documentHighlight", "position:{line:0,character:7}").getAsJsonArray())
                .hasSize(10_002);
        client.change(uri, 2, "{text:'Fluent(p). Causes(" + "(".repeat(50_000) + "p" + ")".repeat(50_000) + ", p).'}");
        assertThat(each(client.diagnostics(uri, 2, all -> true), "code")).containsExactly("limit");
        assertThat(result("documentSymbol", "").getAsJsonArray()).isNotEmpty();
    }

    @Test
    void badMessagesGetErrors() throws IOException {
        client.send("{not json");
        assertThat(at(client.call("workspace/symbol", "{query:p}"), "error.code")
                        .getAsInt())
                .isEqualTo(-32601);
        assertThat(at(response("hover", ""), "error.code").getAsInt()).isEqualTo(-32602);
        assertThat(at(response("hover", AT_LIT), "error.message").getAsString()).contains("not open");
    }

    private JsonElement result(String feature, String more) throws IOException {
        return at(response(feature, more), "result");
    }

    private JsonObject response(String feature, String more) throws IOException {
        return client.response(client.askAbout(uri, feature, more));
    }
}
