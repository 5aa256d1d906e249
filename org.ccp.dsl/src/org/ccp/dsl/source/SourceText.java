package org.ccp.dsl.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.diagnostics.Limits;

/**
 * The text of a file, and how it was encoded: as UTF-8 or UTF-16, with or without a byte-order mark, or as
 * Windows-1252. Line ends are kept as they are.
 *
 * @param text without the byte-order mark
 */
public record SourceText(String text, Charset charset, boolean byteOrderMark) {
    /**
     * The most bytes that are read. In every encoding, this many bytes already exceed the limit on characters, so the
     * rest is not needed.
     */
    public static final int MAX_BYTES = 4 * Limits.CHARACTERS;

    private static final String MARK = "\uFEFF";

    public static SourceText read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new UnreadableSourceException("it is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /**
     * Reads a stream and leaves it open. If the text is far beyond the limit on characters, only its start is read, but
     * that start is still beyond the limit.
     */
    public static SourceText read(InputStream in) throws IOException {
        return decode(in.readNBytes(MAX_BYTES));
    }

    public static SourceText decode(byte[] bytes) throws UnreadableSourceException {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return decode(bytes, mark.length, charset)
                        .orElseThrow(() -> new UnreadableSourceException(
                                "it starts like " + charset + " text, but the rest is binary or damaged"));
            }
        }
        return decode(bytes, 0, unmarkedCharset(bytes))
                .or(() -> decode(bytes, 0, Charset.forName("windows-1252")))
                .orElseThrow(() -> new UnreadableSourceException(
                        "it is a binary file, not text in UTF-8, UTF-16 or Windows-1252"));
    }

    private static Optional<SourceText> decode(byte[] bytes, int start, Charset charset) {
        // Where reading was cut off, half a character may be left over.
        boolean whole = bytes.length < MAX_BYTES;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes, start, bytes.length - start), decoded, whole);
        String text = decoded.flip().toString();
        return result.isError() || ForeignText.isBinary(text)
                ? Optional.empty()
                : Optional.of(new SourceText(text, charset, start > 0));
    }

    /**
     * Guesses the encoding of bytes without a byte-order mark. A domain is largely ASCII, so in UTF-16 many of its high
     * bytes are zero and few of its low bytes are.
     */
    private static Charset unmarkedCharset(byte[] bytes) {
        int surplusOfOddZeros = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 0) {
                surplusOfOddZeros += i % 2 == 0 ? -1 : 1;
            }
        }
        if (Math.abs(surplusOfOddZeros) <= bytes.length / 8) {
            return UTF_8;
        }
        return surplusOfOddZeros > 0 ? UTF_16LE : UTF_16BE;
    }

    /**
     * Returns this text, but refuses one that is empty or is PDDL. Parsing those would give no errors or misleading
     * syntax errors, and either would hide the real cause.
     */
    public SourceText requireDomain() throws UnreadableSourceException {
        if (text.isBlank()) {
            throw new UnreadableSourceException("it is empty");
        }
        Optional<String> foreign = ForeignText.identify(text);
        if (foreign.isPresent()) {
            throw new UnreadableSourceException("it is " + foreign.get());
        }
        return this;
    }

    /** New text as bytes in this file's encoding; in UTF-8 if that encoding lacks one of its characters. */
    public byte[] encode(String newText) {
        return (byteOrderMark ? MARK + newText : newText).getBytes(charsetFor(newText, charset));
    }

    /** The preferred encoding, or UTF-8 if that lacks one of the text's characters. */
    public static Charset charsetFor(String text, Charset preferred) {
        return preferred.newEncoder().canEncode(text) ? preferred : UTF_8;
    }
}
