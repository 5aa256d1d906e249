package org.ccp.dsl.ide.tree;

import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.diagnostics.SourceFile;

/**
 * What a view shows of one analysis.
 *
 * @param summary one line about the rows, or about why there are none
 */
public record Listing(Analysis analysis, Node root, String summary) {
    public static final String NO_LEGAL_STATE = "No state is legal: the axioms and rules cannot all hold.";

    public Listing(Analysis analysis, List<Row> rows, String summary) {
        this(analysis, Node.root(rows), summary);
    }

    /** Where a span of an analysis is in the text of its file, which may have been edited since. */
    public static Span placeIn(Analysis analysis, String present, Span span) {
        SourceFile file = analysis.sources().fileOf(span);
        return carry(file.local(span), file.text(), present);
    }

    /**
     * Finds a span of the text {@code before} in the text {@code after}. If its text is gone, returns the place where
     * the two texts start to differ.
     */
    private static Span carry(Span span, String before, String after) {
        int common = Math.min(before.length(), after.length());
        int prefix = 0;
        while (prefix < common && before.charAt(prefix) == after.charAt(prefix)) {
            prefix++;
        }
        if (span.end() <= prefix) {
            return span;
        }
        int shifted = span.offset() + after.length() - before.length();
        if (after.startsWith(before.substring(span.offset()), shifted)) {
            return new Span(shifted, span.length());
        }
        // A name alone may occur many times, so search for it together with the text before it on its line.
        LineIndex lines = new LineIndex(before);
        int lead = Math.max(0, span.offset() - lines.lineStart(lines.line(span.offset())));
        int found = after.indexOf(before.substring(span.offset() - lead, span.end()));
        return found >= 0 ? new Span(found + lead, span.length()) : new Span(prefix, 0);
    }
}
