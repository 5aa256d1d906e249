package org.ccp.dsl.formats.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.LineIndex;

/** The diagnostics of any number of files as one JSON document. */
public final class DiagnosticsJson {
    private final List<FileDiagnostic> entries = new ArrayList<>();

    private record FileDiagnostic(String file, LineIndex lines, Diagnostic diagnostic) {}

    public void add(String file, Analysis analysis) {
        analysis.diagnostics()
                .forEach(diagnostic -> entries.add(new FileDiagnostic(file, analysis.lines(), diagnostic)));
    }

    public void write(Appendable out) throws IOException {
        JsonDocument.write(out, json -> {
            json.name("diagnostics").beginArray();
            for (FileDiagnostic entry : entries) {
                json.beginObject().name("file").value(entry.file());
                writeMembers(json, entry.diagnostic(), entry.lines());
                json.endObject();
            }
            json.endArray();
        });
    }

    static void writeMembers(JsonWriter json, Diagnostic diagnostic, LineIndex lines) throws IOException {
        json.name("code").value(diagnostic.code().id());
        json.name("severity").value(diagnostic.severity().id());
        writePlace(json, diagnostic.span(), lines);
        json.name("message").value(diagnostic.message());
        json.name("related").beginArray();
        for (Diagnostic.Related related : diagnostic.related()) {
            writePlace(json.beginObject(), related.span(), lines);
            json.name("message").value(related.message()).endObject();
        }
        json.endArray();
    }

    private static void writePlace(JsonWriter json, Span span, LineIndex lines) throws IOException {
        json.name("line").value(lines.line(span.offset()));
        json.name("column").value(lines.column(span.offset()));
        json.name("endLine").value(lines.line(span.end()));
        json.name("endColumn").value(lines.column(span.end()));
    }
}
