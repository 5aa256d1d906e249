package org.ccp.dsl.ide.outline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * Finds the regions that can be folded: a declaration with the statements about it that directly follow it, a
 * statement of several lines, and a comment.
 */
public final class Folding {
    private final String text;
    private final LineIndex lines;
    private final SortedMap<Integer, Integer> lastLineByFirst = new TreeMap<>();

    private Folding(Analysis analysis) {
        text = analysis.text();
        lines = analysis.lines();
    }

    /** Ranges of two or more whole lines, in order. No two start on one line. */
    public static List<Span> regions(Analysis analysis) {
        Folding folding = new Folding(analysis);
        folding.addStatements(Outline.of(analysis));
        folding.addComments();
        return folding.lastLineByFirst.entrySet().stream()
                .map(region -> folding.wholeLines(region.getKey(), region.getValue()))
                .toList();
    }

    private void addStatements(Outline outline) {
        Map<String, OutlineNode> owners = new HashMap<>();
        outline.roots().forEach(root -> root.children().forEach(child -> owners.put(child.id(), root)));
        List<OutlineNode> inOrder = outline.nodes()
                .sorted(Comparator.comparingInt(node -> node.span().offset()))
                .toList();
        OutlineNode group = null;
        for (OutlineNode node : inOrder) {
            add(node.span().offset(), node.span().end());
            if (group != null && owners.get(node.id()) == group) {
                add(group.span().offset(), node.span().end());
            } else {
                group = node;
            }
        }
    }

    private void addComments() {
        int runStart = 0;
        int nextLine = 0;
        for (Token token : Scanner.scan(text)) {
            if (token.kind() == TokenKind.ML_COMMENT && startsLine(token)) {
                add(token.offset(), token.end());
            } else if (token.kind() == TokenKind.SL_COMMENT && startsLine(token)) {
                int line = lines.line(token.offset());
                runStart = line == nextLine ? runStart : token.offset();
                nextLine = line + 1;
                add(runStart, token.end());
            }
        }
    }

    private boolean startsLine(Token token) {
        int lineStart = lines.lineStart(lines.line(token.offset()));
        int start = token.offset();
        while (start > lineStart && Character.isWhitespace(text.charAt(start - 1))) {
            start--;
        }
        return start == lineStart;
    }

    private void add(int offset, int end) {
        int first = lines.line(offset);
        int last = lines.line(end);
        if (last > first) {
            lastLineByFirst.merge(first, last, Math::max);
        }
    }

    private Span wholeLines(int first, int last) {
        int end = last < lines.lineCount() ? lines.lineStart(last + 1) : text.length();
        return new Span(lines.lineStart(first), end - lines.lineStart(first));
    }
}
