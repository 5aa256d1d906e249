package org.ccp.dsl.ide.edit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.syntax.Scanner;

/** Comments lines out, and back in. */
public final class LineComments {
    private static final Pattern COMMENTED =
            Pattern.compile("^\\h*((" + String.join("|", Scanner.LINE_COMMENT_SIGNS) + ") ?)", Pattern.MULTILINE);

    private LineComments() {}

    /**
     * Uncomments the selected lines if all of them are comments. Otherwise comments them out, with the comment sign
     * that the text already uses. Blank lines stay as they are.
     */
    public static List<TextEdit> toggle(String text, Span selection) {
        LineIndex lines = new LineIndex(text);
        int last = lines.line(Math.max(selection.offset(), selection.end() - 1));
        List<Integer> selected = IntStream.rangeClosed(lines.line(selection.offset()), last)
                .filter(line -> !lines.lineText(line).isBlank())
                .boxed()
                .toList();
        List<TextEdit> removals = selected.stream()
                .flatMap(line -> COMMENTED
                        .matcher(lines.lineText(line))
                        .results()
                        .limit(1)
                        .map(sign -> TextEdit.delete(
                                lines.lineStart(line) + sign.start(1), lines.lineStart(line) + sign.end(1))))
                .toList();
        if (removals.size() == selected.size()) {
            return removals;
        }
        Matcher firstComment = COMMENTED.matcher(text);
        String sign = firstComment.find() ? firstComment.group(2) : Scanner.LINE_COMMENT_SIGNS.get(0);
        return selected.stream()
                .map(line -> TextEdit.insert(lines.lineStart(line), sign + " "))
                .toList();
    }
}
