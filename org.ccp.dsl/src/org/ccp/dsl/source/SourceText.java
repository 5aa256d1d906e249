package org.ccp.dsl.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The text of a file, and how it was encoded: as UTF-8 or UTF-16, with or without a byte-order mark, or as
 * Windows-1252. Line ends are kept as they are.
 *
 * @param text without the byte-order mark
 */
public record SourceText(String text, Charset charset, boolean byteOrderMark) {
    private static final int MAX_MEBIBYTES = 64;
    private static final int MAX_BYTES = MAX_MEBIBYTES << 20;
    private static final String MARK = "\uFEFF";
    private static final Pattern PDDL =
            Pattern.compile("(?:\\s|;[^\\r\\n]*+)*+\\(\\s*+(?:define|in-package)\\b", Pattern.CASE_INSENSITIVE);

    public static SourceText read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new UnreadableSourceException("it is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public static SourceText read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new UnreadableSourceException("it is larger than " + MAX_MEBIBYTES + " MiB");
        }
        return decode(bytes);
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
        try {
            String text = charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                    .toString();
            return looksBinary(text) ? Optional.empty() : Optional.of(new SourceText(text, charset, start > 0));
        } catch (CharacterCodingException notThisCharset) {
            return Optional.empty();
        }
    }

    /** A domain is largely ASCII, so in UTF-16 many of its high bytes are zero, and few of its low ones. */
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

    /** A stray control character is left for the parser to point at. */
    private static boolean looksBinary(String text) {
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == 0) {
                return true;
            }
            if (next < ' ' && !Character.isWhitespace(next)) {
                controls++;
            }
        }
        return controls > 2 + text.length() / 20;
    }

    /** This text, unless it is empty or PDDL: there syntax errors, or none, would only hide the cause. */
    public SourceText requireDomain() throws UnreadableSourceException {
        if (text.isBlank()) {
            throw new UnreadableSourceException("it is empty");
        }
        if (PDDL.matcher(text).lookingAt()) {
            throw new UnreadableSourceException("it is PDDL, not a domain in the .ccp language");
        }
        return this;
    }

    /** New text as bytes in this file's encoding; in UTF-8 if that encoding lacks one of its characters. */
    public byte[] encode(String newText) {
        String marked = byteOrderMark ? MARK + newText : newText;
        return marked.getBytes(charset.newEncoder().canEncode(marked) ? charset : UTF_8);
    }
}
