package org.ccp.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccp.dsl.ide.lsp.Client.at;
import static org.ccp.dsl.ide.lsp.Client.json;

import java.io.IOException;
import java.util.List;
import org.ccp.testing.Excess;
import org.ccp.testing.SavedForm;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OddTextTest {
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        client = new Client();
        client.initialize(
                "{textDocument:{codeAction:{codeActionLiteralSupport:{codeActionKind:{valueSet:[quickfix]}}}}}");
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    @ParameterizedTest
    @EnumSource
    void diagnosticsAndFixesStandInTheRightPlace(SavedForm form) throws IOException {
        String uri = "file:///d%C3%A9j%C3%A0%20vu/" + form;
        String place = Client.range(6, 29, 6, 33);
        client.open(uri, form.text(SavedForm.FAULTY));
        assertThat(at(client.diagnostics(uri, 1, all -> true), "0.range")).isEqualTo(json(place));
        int fixes = client.askAbout(uri, "codeAction", "range:" + place + ",context:{diagnostics:[]}");
        assertThat(at(client.response(fixes), "result.0.edit.changes")
                        .getAsJsonObject()
                        .get(uri))
                .isEqualTo(json("[{range:" + place + ",newText:lit}]"));
    }

    @ParameterizedTest
    @EnumSource
    void aTextPastALimitGetsTheErrorAndAnswers(Excess excess) throws IOException {
        String uri = "untitled:" + excess;
        client.open(uri, excess.text());
        assertThat(Client.each(client.diagnostics(uri, 1, all -> !all.isEmpty()), "code"))
                .contains("limit");
        for (String feature :
                List.of("documentSymbol", "foldingRange", "semanticTokens/full", "formatting", "completion", "hover")) {
            int request = client.askAbout(uri, feature, "position:{line:1,character:40},options:{}");
            assertThat(client.response(request).get("error")).as(feature).isNull();
        }
    }

    @Test
    void whatIsNoDomainGetsItsCauseNamedButAnEmptyTextNothing() throws IOException {
        assertThat(messages("pddl", "; blocks\n(define (domain d)\n(:action a))"))
                .singleElement()
                .asString()
                .contains("PDDL");
        assertThat(messages("binary", "PK\3\4\0\0Fluent(p). ("))
                .singleElement()
                .asString()
                .contains("binary");
        assertThat(messages("empty", "")).isEmpty();
    }

    private static List<String> messages(String name, String text) throws IOException {
        client.open("untitled:" + name, text);
        return Client.each(client.diagnostics("untitled:" + name, 1, all -> true), "message");
    }
}
