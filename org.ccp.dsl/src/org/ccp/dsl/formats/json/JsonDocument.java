package org.ccp.dsl.formats.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;

/** The frame that all JSON output shares: one indented object that starts with the format's version. */
public final class JsonDocument {
    private static final int FORMAT_VERSION = 1;

    /** Writes the members of the outer object. */
    @FunctionalInterface
    public interface Members {
        void writeTo(JsonWriter json) throws IOException;
    }

    private JsonDocument() {}

    public static void write(Appendable out, Members members) throws IOException {
        Writer buffer = new ChunkWriter(out);
        JsonWriter json = new JsonWriter(buffer);
        json.setIndent("  ");
        json.beginObject().name("formatVersion").value(FORMAT_VERSION);
        members.writeTo(json);
        json.endObject();
        buffer.append('\n').flush();
    }
}
