package org.ccp.dsl.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ccp.testing.RoomFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncludedDocumentsTest {
    @TempDir
    Path folder;

    private String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    @Test
    void openDocumentsCountAndTheOthersAreReadFromDisk() throws Exception {
        RoomFiles.writeTo(folder);
        String small = uri("small.ccp");
        String rooms = uri("rooms.ccp");
        String onDoor = "position:{line:3,character:7}";
        try (var client = new Client()) {
            client.initialize("{workspace:{workspaceEdit:{documentChanges:true}}}");
            client.open(small, RoomFiles.SMALL);
            client.diagnostics(small, 1, JsonArray::isEmpty);
            assertThat(Client.at(client.response(client.askAbout(small, "definition", onDoor)), "result.0"))
                    .isEqualTo(
                            Client.json("{uri:" + Client.quote(rooms) + ",range:" + Client.range(3, 7, 3, 11) + "}"));

            client.open(rooms, "\n" + RoomFiles.DOMAIN.replace("at(y))", "ta(y))"));
            JsonArray broken = client.diagnostics(small, 1, found -> !found.isEmpty());
            assertThat(Client.at(broken, "0.message").getAsString())
                    .startsWith("in line 12 of rooms.ccp: no fluent named 'ta'");
            assertThat(Client.at(broken, "0.range")).isEqualTo(Client.json(Client.range(0, 0, 0, 20)));
            assertThat(Client.at(broken, "0.relatedInformation.0.location.uri").getAsString())
                    .isEqualTo(rooms);

            JsonElement changes = Client.at(
                    client.response(client.askAbout(small, "rename", onDoor + ",newName:gate")),
                    "result.documentChanges");
            assertThat(Client.each(changes, "textDocument.uri")).containsExactly(uri("more/other.ccp"), rooms, small);
            assertThat(Client.at(changes, "0.textDocument.version").isJsonNull())
                    .isTrue();
            assertThat(Client.at(changes, "1.edits.0.range")).isEqualTo(Client.json(Client.range(4, 7, 4, 11)));

            Files.writeString(folder.resolve("rooms.ccp"), RoomFiles.DOMAIN + "Axiom(closed).");
            client.tell("textDocument/didClose", "{textDocument:{uri:" + Client.quote(rooms) + "}}");
            client.diagnostics(small, 1, found -> found.toString().contains("'closed'"));

            Files.delete(folder.resolve("rooms.ccp"));
            client.tell("workspace/didChangeWatchedFiles", "{changes:[{uri:" + Client.quote(rooms) + ",type:3}]}");
            client.diagnostics(small, 1, found -> found.toString().contains("bad-include"));
        }
    }
}
