package org.ccp.dsl.ide.edit;

import java.util.List;
import org.ccp.dsl.formatting.Formatter;

/**
 * The edits that format a text, from first to last.
 *
 * @param malformed the number of statements that they leave alone
 */
public record Formatting(List<TextEdit> edits, int malformed) {
    public static Formatting of(String text) {
        Formatter.Result result = Formatter.format(text);
        return new Formatting(
                result.changes().stream()
                        .map(change -> new TextEdit(change.span(), change.space()))
                        .toList(),
                result.malformed());
    }

    /**
     * Where a caret at this offset stands after the edits. A caret at the start of a token stays at the start of that
     * token.
     */
    public int moved(int offset) {
        int shift = 0;
        for (TextEdit edit : edits) {
            if (edit.span().end() > offset) {
                return Math.min(offset, edit.span().offset()) + shift;
            }
            shift += edit.replacement().length() - edit.span().length();
        }
        return offset + shift;
    }
}
