package org.ccp.dsl.formats.json;

import java.io.IOException;
import java.io.Writer;

/** Gathers Gson's millions of tiny writes into chunks. A BufferedWriter would take a lock for each. */
final class ChunkWriter extends Writer {
    private static final int CHUNK_LENGTH = 8192;

    private final Appendable out;
    private final StringBuilder chunk = new StringBuilder();

    ChunkWriter(Appendable out) {
        this.out = out;
    }

    @Override
    public void write(int character) {
        chunk.append((char) character);
    }

    @Override
    public void write(String text) throws IOException {
        chunk.append(text);
        if (chunk.length() >= CHUNK_LENGTH) {
            flush();
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        write(text.substring(offset, offset + length));
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        write(new String(characters, offset, length));
    }

    @Override
    public void flush() throws IOException {
        out.append(chunk);
        chunk.setLength(0);
    }

    /** Leaves the target open. */
    @Override
    public void close() throws IOException {
        flush();
    }
}
