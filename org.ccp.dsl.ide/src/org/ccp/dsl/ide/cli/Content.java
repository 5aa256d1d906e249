package org.ccp.dsl.ide.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Text that is produced while it is written. */
@FunctionalInterface
interface Content {
    void appendTo(Appendable out) throws IOException;

    /** Writes UTF-8, whatever the locale, and leaves the stream open. */
    default void writeTo(OutputStream stream) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        appendTo(writer);
        writer.flush();
    }
}
