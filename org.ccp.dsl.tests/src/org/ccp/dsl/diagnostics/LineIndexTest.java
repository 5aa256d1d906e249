package org.ccp.dsl.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineIndexTest {
    @Test
    void knowsEveryKindOfLineEnd() {
        LineIndex lines = new LineIndex("a\nb\r\nc\rd\n");
        assertEquals(
                List.of("a", "b", "c", "d", ""),
                IntStream.rangeClosed(1, lines.lineCount())
                        .mapToObj(lines::lineText)
                        .toList());
        assertEquals(
                List.of(1, 1, 2, 2, 2, 3, 3, 4, 4, 5),
                IntStream.rangeClosed(0, 9).mapToObj(lines::line).toList());
    }

    @Test
    void columnsCountCodePointsButNoByteOrderMark() {
        LineIndex lines = new LineIndex("\ufeff𝑥 y");
        assertEquals(1, lines.column(0));
        assertEquals(3, lines.column(4));
    }
}
