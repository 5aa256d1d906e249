package org.ccp.dsl.ide.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Takes entries out of a list with commas, and keeps the comments between them. */
public final class ListEdits {
    private ListEdits() {}

    /** Each entry is removed with the comma after it, or with the comma before it if no later entry is kept. */
    public static List<TextEdit> removal(String text, List<Span> entries, IntPredicate unwanted) {
        List<TextEdit> edits = new ArrayList<>();
        boolean laterStays = false;
        for (int index = entries.size() - 1; index >= 0; index--) {
            if (unwanted.test(index)) {
                edits.add(new TextEdit(entries.get(index), ""));
                int left = laterStays ? index : index - 1;
                if (left >= 0) {
                    edits.add(separator(
                            text, entries.get(left).end(), entries.get(left + 1).offset()));
                }
            } else {
                laterStays = true;
            }
        }
        return edits;
    }

    /** Deletes all the text between two entries, or only the comma if there is a comment to keep. */
    private static TextEdit separator(String text, int start, int end) {
        String gap = text.substring(start, end);
        if (gap.strip().equals(",")) {
            return TextEdit.delete(start, end);
        }
        Token comma = Scanner.scan(gap).stream()
                .filter(token -> token.kind() == TokenKind.COMMA)
                .findFirst()
                .orElseThrow();
        return TextEdit.delete(start + comma.offset(), start + comma.end());
    }
}
