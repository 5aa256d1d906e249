package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.concurrent.CancellationException;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.source.SourceText;

/** Text that is produced while it is written. */
@FunctionalInterface
interface Content {
    void appendTo(Appendable out) throws IOException;

    /** The new text of a source file, to be written in the encoding that the file had. */
    static Content encodedLike(SourceText source, String text) {
        return new Content() {
            @Override
            public void appendTo(Appendable out) throws IOException {
                out.append(text);
            }

            @Override
            public void writeTo(OutputStream stream) throws IOException {
                stream.write(source.encode(text));
                stream.flush();
            }
        };
    }

    /** Writes UTF-8, whatever the locale, and leaves the stream open. */
    default void writeTo(OutputStream stream) throws IOException {
        Writer writer = new Utf8Writer(stream);
        try {
            appendTo(writer);
        } catch (CancellationException | RefusalException failure) {
            // A format may have completed its document despite the failure, as JSON does, so pass on what it wrote.
            writer.flush();
            throw failure;
        }
        writer.flush();
    }
}
