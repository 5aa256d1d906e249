package org.ccp.dsl.ide.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;

/** Writes UTF-8. A long text is encoded in one go, which saves copying it through a buffer. */
final class Utf8Writer extends BufferedWriter {
    private static final int LONG_TEXT = 1 << 14;

    private final OutputStream stream;

    Utf8Writer(OutputStream stream) {
        super(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        this.stream = stream;
    }

    @Override
    public void write(String text) throws IOException {
        // Half of a character at either end belongs with the text next to this one.
        if (text.length() < LONG_TEXT
                || Character.isLowSurrogate(text.charAt(0))
                || Character.isHighSurrogate(text.charAt(text.length() - 1))) {
            super.write(text);
        } else {
            flush();
            stream.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
