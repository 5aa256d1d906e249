package org.ccp.dsl.ide.edit;

import java.util.Comparator;
import java.util.List;
import org.ccp.compiler.model.Span;

/** A range of a text, and what to put in its place. */
public record TextEdit(Span span, String replacement) {
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(new Span(offset, 0), text);
    }

    public static TextEdit delete(int offset, int end) {
        return new TextEdit(new Span(offset, end - offset), "");
    }

    /** The edits from first to last. Insertions at one offset keep their order, and go before a replacement there. */
    public static List<TextEdit> inOrder(List<TextEdit> edits) {
        return edits.stream()
                .sorted(Comparator.<TextEdit>comparingInt(edit -> edit.span.offset())
                        .thenComparingInt(edit -> edit.span.length()))
                .toList();
    }

    /** Applies the edits to the text. Their offsets must all refer to the original text, and they must not overlap. */
    public static String apply(String text, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : inOrder(edits)) {
            result.append(text, copied, edit.span.offset()).append(edit.replacement);
            copied = edit.span.end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
