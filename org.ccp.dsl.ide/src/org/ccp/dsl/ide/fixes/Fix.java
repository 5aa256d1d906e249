package org.ccp.dsl.ide.fixes;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.ide.edit.TextEdit;

/** A change that mends a diagnostic. Its edits refer to the analysed text, in order, and do not overlap. */
public record Fix(String title, List<TextEdit> edits) {
    public Fix {
        edits = TextEdit.inOrder(edits);
    }

    /** Where to put the caret after the fix: at the end of the first edit, as an offset in the new text. */
    public int caret() {
        return edits.get(0).span().offset() + edits.get(0).replacement().length();
    }

    /** The lines that the fix changes, as they will be. */
    public String preview(String text) {
        String changed = TextEdit.apply(text, edits);
        LineIndex lines = new LineIndex(changed);
        SortedSet<Integer> touched = new TreeSet<>();
        int shift = 0;
        for (TextEdit edit : edits) {
            int start = edit.span().offset() + shift;
            int end = start + edit.replacement().stripTrailing().length();
            int first = lines.line(end - edit.replacement().strip().length());
            IntStream.rangeClosed(first, lines.line(end)).forEach(touched::add);
            shift += edit.replacement().length() - edit.span().length();
        }
        return touched.stream().map(lines::lineText).collect(Collectors.joining("\n"));
    }
}
