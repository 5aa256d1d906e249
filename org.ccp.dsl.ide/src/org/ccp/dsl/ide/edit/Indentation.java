package org.ccp.dsl.ide.edit;

import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.syntax.Bracket;
import org.ccp.dsl.syntax.BracketWalker;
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
        // Remove the spaces after the caret, which would otherwise add to the new indent. Keep them if the line is
        // broken within its own indent.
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
        BracketWalker brackets = new BracketWalker();
        int earliestClosed = current;
        for (Token token : Scanner.scan(text)) {
            if (startsStatement(token, text, lines)) {
                brackets.startAnew();
            }
            Optional<Bracket> closed = brackets.step(token, "");
            if (closed.isPresent() && token.offset() >= lines.lineStart(current)) {
                earliestClosed =
                        Math.min(earliestClosed, lines.line(closed.get().offset()));
            }
        }
        boolean insideBracketOfThatLine =
                brackets.innermost().map(open -> lines.line(open.offset())).equals(Optional.of(earliestClosed));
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
