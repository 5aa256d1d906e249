package org.ccp.dsl.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, both counted from 1. A line ends with LF, CRLF or CR. */
public final class LineIndex {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final String text;
    private final int[] starts;

    /**
     * The offsets of the second halves of surrogate pairs. They are found once, since counting them anew for each
     * column would take quadratic time on a long line.
     */
    private final int[] secondHalves;

    public LineIndex(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                found.add(i + 1);
            }
        }
        starts = found.build().toArray();
        secondHalves = IntStream.range(1, text.length())
                .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
                .toArray();
    }

    public int lineCount() {
        return starts.length;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return Math.max(1, found >= 0 ? found + 1 : -found - 1);
    }

    /** The column in code points, as people count. */
    public int column(int offset) {
        int start = lineStart(line(offset));
        int end = Math.max(start, offset);
        return end - start - (pairsBefore(end) - pairsBefore(start)) + 1;
    }

    private int pairsBefore(int offset) {
        int found = Arrays.binarySearch(secondHalves, offset);
        return found >= 0 ? found : -found - 1;
    }

    public int lineStart(int line) {
        return starts[line - 1];
    }

    /** The text of a line, without its line end. */
    public String lineText(int line) {
        return text.substring(lineStart(line), lineEnd(line));
    }

    /** The offset just past a line's text. */
    public int lineEnd(int line) {
        int start = lineStart(line);
        int end = line < starts.length ? starts[line] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }
}
