package org.ccp.dsl.ide.lsp;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.eclipse.lsp4j.AnnotatedTextEdit;

/** Writes the annotation of a text edit. LSP4J writes each edit of a document by its declared class, which has none. */
final class AnnotatedEdits implements TypeAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        if (type.getRawType() != org.eclipse.lsp4j.TextEdit.class) {
            return null;
        }
        TypeAdapter<T> plain = gson.getDelegateAdapter(this, type);
        return new TypeAdapter<>() {
            @Override
            public void write(JsonWriter out, T edit) throws IOException {
                if (edit instanceof AnnotatedTextEdit annotated) {
                    gson.getAdapter(AnnotatedTextEdit.class).write(out, annotated);
                } else {
                    plain.write(out, edit);
                }
            }

            @Override
            public T read(JsonReader in) throws IOException {
                return plain.read(in);
            }
        };
    }
}
