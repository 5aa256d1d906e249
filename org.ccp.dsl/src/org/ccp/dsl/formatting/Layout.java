package org.ccp.dsl.formatting;

import java.util.BitSet;
import java.util.List;
import org.ccp.dsl.syntax.TokenKind;

/**
 * Chooses the white space before each piece, line by line. It never joins lines, and a line's indent depends only on
 * the lines above. So a second run finds nothing to change.
 */
final class Layout {
    private static final int WIDTH = 100;
    private static final int INDENT = 4;
    private static final int MAX_BLANK_LINES = 2;
    private static final int NOWHERE = -1;

    private final List<Piece> pieces;
    private final String lineEnd;
    private final BitSet frozen = new BitSet();
    private final String[] gaps;
    private final int[] lineIndents;

    private Layout(List<Piece> pieces, String lineEnd) {
        this.pieces = pieces;
        this.lineEnd = lineEnd;
        gaps = new String[pieces.size()];
        lineIndents = new int[pieces.size()];
    }

    /** Returns the new white space before each piece. */
    static List<String> of(List<Piece> pieces, String lineEnd) {
        Layout layout = new Layout(pieces, lineEnd);
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).kind() == TokenKind.UNPARSED) {
                layout.freezeAround(i);
            }
        }
        int next = 0;
        while (next < pieces.size()) {
            next = layout.line(next);
        }
        return List.of(layout.gaps);
    }

    /**
     * Keeps the white space around a malformed statement as it is. Where such a statement ends is guessed from its
     * column and that of the next statement, so moving either could change how the text is read.
     */
    private void freezeAround(int malformed) {
        int first = malformed;
        while (first > 0 && !frozen.get(first) && !pieces.get(first).startsLine()) {
            first--;
        }
        int last = malformed + 1;
        while (pieces.get(last).isComment()) {
            last++;
        }
        frozen.set(first, last + 1);
    }

    /** Lays out the line that starts with a piece, and returns the piece that starts the next. */
    private int line(int first) {
        gaps[first] = gapAtLineStart(first);
        int indent = advance(0, gaps[first]);
        int column = 0;
        int wrap = NOWHERE;
        int wrapCost = Spacing.NO_WRAP;
        boolean holdsCode = false;
        for (int i = first; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (i > first) {
                if (needsNewLine(i, holdsCode)) {
                    return i;
                }
                gaps[i] = frozen.get(i) ? piece.gap() : Spacing.between(pieces.get(i - 1), piece);
                int cost = frozen.get(i) ? Spacing.NO_WRAP : Spacing.wrapCost(pieces, i);
                if (cost != Spacing.NO_WRAP && cost <= wrapCost) {
                    wrap = i;
                    wrapCost = cost;
                }
            }
            lineIndents[i] = indent;
            holdsCode |= !piece.isComment();
            column = advance(advance(column, gaps[i]), piece.text());
            if (column > WIDTH && wrap != NOWHERE && !piece.isComment()) {
                return wrap;
            }
        }
        return pieces.size();
    }

    private boolean needsNewLine(int index, boolean lineHoldsCode) {
        Piece piece = pieces.get(index);
        boolean wanted = piece.kind() == TokenKind.END || piece.kind() == TokenKind.KEYWORD && lineHoldsCode;
        return piece.startsLine() || wanted && !frozen.get(index);
    }

    private String gapAtLineStart(int index) {
        Piece piece = pieces.get(index);
        if (frozen.get(index)) {
            return piece.gap();
        }
        if (index == 0) {
            return indentOf(piece);
        }
        int most = piece.kind() == TokenKind.END ? 1 : 1 + MAX_BLANK_LINES;
        return (piece.startsLine() ? LineEnds.first(most, piece.gap()) : lineEnd) + indentOf(piece);
    }

    private String indentOf(Piece piece) {
        if (piece.spansLines()) {
            // The later lines of a block comment are not moved, so its first line keeps its indent too.
            return piece.gap().substring(LineEnds.lastLineStart(piece.gap()));
        }
        if (piece.opener() == Piece.OUTSIDE) {
            return "";
        }
        return " ".repeat(lineIndents[piece.opener()] + (piece.closes() ? 0 : INDENT));
    }

    private static int advance(int column, String text) {
        int start = LineEnds.lastLineStart(text);
        return (start > 0 ? 0 : column) + text.codePointCount(start, text.length());
    }
}
