package org.ccp.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.ccp.dsl.ide.cli.Main;

/** Talks to a {@code ccp lsp} process. It fails on any output that is not a well-framed message. */
final class Client implements AutoCloseable {
    private static final int HUNG_MINUTES = 5;

    private final Process process;
    private final List<JsonObject> unread = new ArrayList<>();
    private int lastId;

    Client(String... options) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("ccp.classpath"),
                Main.class.getName(),
                "lsp"));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        CompletableFuture.delayedExecutor(HUNG_MINUTES, TimeUnit.MINUTES).execute(process::destroyForcibly);
    }

    /** Reads JSON leniently, so that tests need few quotes. */
    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    static String quote(String text) {
        return new Gson().toJson(text);
    }

    static String range(int line, int start, int endLine, int end) {
        return "{start:{line:" + line + ",character:" + start + "},end:{line:" + endLine + ",character:" + end + "}}";
    }

    /** The value at a path such as {@code edits.0.range}. */
    static JsonElement at(JsonElement root, String path) {
        JsonElement value = root;
        for (String step : path.split("\\.")) {
            value = value.isJsonArray()
                    ? value.getAsJsonArray().get(Integer.parseInt(step))
                    : value.getAsJsonObject().get(step);
            assertThat(value).as("%s in %s", path, root).isNotNull();
        }
        return value;
    }

    static List<String> each(JsonElement array, String path) {
        return array.getAsJsonArray().asList().stream()
                .map(item -> at(item, path).getAsString())
                .toList();
    }

    JsonElement initialize(String capabilities) throws IOException {
        JsonElement result =
                at(call("initialize", "{processId:null,rootUri:null,capabilities:" + capabilities + "}"), "result");
        tell("initialized", "{}");
        return result;
    }

    void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{textDocument:{uri:" + quote(uri) + ",languageId:ccp,version:1,text:" + quote(text) + "}}");
    }

    void change(String uri, int version, String changes) throws IOException {
        tell(
                "textDocument/didChange",
                "{textDocument:{uri:" + quote(uri) + ",version:" + version + "},contentChanges:[" + changes + "]}");
    }

    /** The first diagnostics of a version that meet the condition. */
    JsonArray diagnostics(String uri, int version, Predicate<JsonArray> wanted) throws IOException {
        JsonObject found = await(message -> message.has("method")
                && at(message, "params.uri").getAsString().equals(uri)
                && json("" + version).equals(message.getAsJsonObject("params").get("version"))
                && wanted.test(at(message, "params.diagnostics").getAsJsonArray()));
        return at(found, "params.diagnostics").getAsJsonArray();
    }

    int askAbout(String uri, String feature, String more) throws IOException {
        return ask(
                "textDocument/" + feature,
                "{textDocument:{uri:" + quote(uri) + "}" + (more.isEmpty() ? "" : "," + more) + "}");
    }

    JsonObject call(String method, String params) throws IOException {
        return response(ask(method, params));
    }

    JsonObject response(int id) throws IOException {
        return await(message -> json("" + id).equals(message.get("id")));
    }

    void tell(String method, String params) throws IOException {
        send(json("{jsonrpc:'2.0',method:'" + method + "',params:" + params + "}")
                .toString());
    }

    void send(String message) throws IOException {
        byte[] body = message.getBytes(UTF_8);
        process.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        process.getOutputStream().write(body);
        process.getOutputStream().flush();
    }

    JsonObject await(Predicate<JsonObject> wanted) throws IOException {
        for (int i = 0; ; i++) {
            if (i == unread.size()) {
                assertThat(receive()).as("output after %s", unread).isTrue();
            }
            if (wanted.test(unread.get(i))) {
                return unread.remove(i);
            }
        }
    }

    void endInput() throws IOException {
        process.getOutputStream().close();
    }

    int exitStatus() throws IOException, InterruptedException {
        while (receive()) {
            unread.clear();
        }
        return process.waitFor();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    int ask(String method, String params) throws IOException {
        lastId++;
        send(json("{jsonrpc:'2.0',id:" + lastId + ",method:'" + method + "',params:" + params + "}")
                .toString());
        return lastId;
    }

    private boolean receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = process.getInputStream().read();
            if (next < 0) {
                assertThat(header).isEmpty();
                return false;
            }
            header.append((char) next);
        }
        assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
        byte[] body = process.getInputStream()
                .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        return unread.add(json(new String(body, UTF_8)).getAsJsonObject());
    }
}
