package org.ccp.dsl.ide.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;

/** Indents a new line: one step further inside a bracket, and back again when the statement has ended. */
public final class Indentation {
    private static final String STEP = "    ";

    private Indentation() {}

    /** The edit for a line break that is typed over a range. */
    public static TextEdit breakLine(String text, Span typedOver, String lineEnd) {
        String before = text.substring(0, typedOver.offset());
        int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
        int end = typedOver.end();
        // The spaces after the caret would add to the new indent. A line that is broken within its indent keeps them.
        if (!before.substring(lineStart).isBlank()) {
            while (text.startsWith(" ", end)) {
                end++;
            }
        }
        return new TextEdit(new Span(typedOver.offset(), end - typedOver.offset()), lineEnd + after(before));
    }

    /** The indent of the line that follows a text, when a line break is typed at its end. */
    static String after(String text) {
        LineIndex lines = new LineIndex(text);
        int current = lines.lineCount();
        Deque<Integer> openingLines = new ArrayDeque<>();
        int earliestClosed = current;
        for (Token token : Scanner.scan(text)) {
            switch (token.kind()) {
                case OPEN, OPEN_SET -> openingLines.push(lines.line(token.offset()));
                case CLOSE, CLOSE_SET -> {
                    Integer opened = openingLines.poll();
                    if (opened != null && token.offset() >= lines.lineStart(current)) {
                        earliestClosed = Math.min(earliestClosed, opened);
                    }
                }
                default -> {
                    if (startsStatement(token, text, lines)) {
                        openingLines.clear();
                    }
                }
            }
        }
        boolean insideBracketOfThatLine = !openingLines.isEmpty() && openingLines.peek() == earliestClosed;
        return of(lines.lineText(earliestClosed)) + (insideBracketOfThatLine ? STEP : "");
    }

    /** A keyword at the margin ends any statement that was left open above it. */
    private static boolean startsStatement(Token token, String text, LineIndex lines) {
        return token.offset() == lines.lineStart(lines.line(token.offset()))
                && Keyword.of(token.text(text)).isPresent();
    }

    /** The white space that a line starts with. */
    public static String of(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
