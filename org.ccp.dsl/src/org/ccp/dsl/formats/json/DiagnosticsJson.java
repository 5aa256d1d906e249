package org.ccp.dsl.formats.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.diagnostics.SourceMap;

/** The diagnostics of any number of files as one JSON document. */
public final class DiagnosticsJson {
    private final List<FileDiagnostic> entries = new ArrayList<>();

    private record FileDiagnostic(String file, SourceMap sources, Diagnostic diagnostic) {}

    public void add(String file, Analysis analysis) {
        analysis.diagnostics()
                .forEach(diagnostic -> entries.add(new FileDiagnostic(file, analysis.sources(), diagnostic)));
    }

    public void write(Appendable out) throws IOException {
        JsonDocument.write(out, json -> {
            json.name("diagnostics").beginArray();
            for (FileDiagnostic entry : entries) {
                json.beginObject()
                        .name("file")
                        .value(entry.sources().pathOf(entry.diagnostic().span(), entry.file()));
                writeMembers(json, entry.diagnostic(), entry.sources(), entry.file());
                json.endObject();
            }
            json.endArray();
        });
    }

    /** For a document about one file. It names files only if there are several, and relative to the analysed one. */
    static void writeObject(JsonWriter json, Diagnostic diagnostic, SourceMap sources) throws IOException {
        writeFile(json.beginObject(), diagnostic.span(), sources, sources.own().name());
        writeMembers(json, diagnostic, sources, sources.own().name());
        json.endObject();
    }

    private static void writeFile(JsonWriter json, Span span, SourceMap sources, String ownPath) throws IOException {
        if (sources.files().size() > 1) {
            json.name("file").value(sources.pathOf(span, ownPath));
        }
    }

    private static void writeMembers(JsonWriter json, Diagnostic diagnostic, SourceMap sources, String ownPath)
            throws IOException {
        json.name("code").value(diagnostic.code().id());
        json.name("severity").value(diagnostic.severity().id());
        writePlace(json, diagnostic.span(), sources);
        json.name("message").value(diagnostic.message());
        if (diagnostic.detail() instanceof Detail.Forgotten forgotten) {
            json.name("action").value(forgotten.omission().action().symbol());
            json.name("fluent").value(forgotten.omission().atom().symbol());
        }
        json.name("related").beginArray();
        for (Diagnostic.Related related : diagnostic.related()) {
            writeFile(json.beginObject(), related.span(), sources, ownPath);
            writePlace(json, related.span(), sources);
            json.name("message").value(related.message()).endObject();
        }
        json.endArray();
    }

    private static void writePlace(JsonWriter json, Span place, SourceMap sources) throws IOException {
        LineIndex lines = sources.fileOf(place).lines();
        Span span = sources.fileOf(place).local(place);
        json.name("line").value(lines.line(span.offset()));
        json.name("column").value(lines.column(span.offset()));
        json.name("endLine").value(lines.line(span.end()));
        json.name("endColumn").value(lines.column(span.end()));
    }
}
