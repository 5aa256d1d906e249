package org.ccp.dsl.formatting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * A token or a comment, with the white space before it.
 *
 * @param depth the number of open brackets; a closing bracket still counts as inside
 * @param opener the index of the innermost of them, or {@link #OUTSIDE}
 */
record Piece(TokenKind kind, int offset, String text, String gap, int depth, int opener) {
    static final int OUTSIDE = -1;

    /** The last piece is of kind {@link TokenKind#END}, and holds the white space that ends the text. */
    static List<Piece> of(String source, List<Token> tokens) {
        List<Piece> pieces = new ArrayList<>();
        Deque<Integer> openers = new ArrayDeque<>();
        int end = 0;
        for (Token token : tokens) {
            if (token.kind() != TokenKind.WS) {
                String gap = source.substring(end, token.offset());
                int opener = openers.isEmpty() ? OUTSIDE : openers.peek();
                Piece piece = new Piece(token.kind(), token.offset(), token.text(source), gap, openers.size(), opener);
                if (piece.opens()) {
                    openers.push(pieces.size());
                } else if (piece.closes()) {
                    openers.pop();
                }
                pieces.add(piece);
                end = token.end();
            }
        }
        pieces.add(new Piece(TokenKind.END, source.length(), "", source.substring(end), 0, OUTSIDE));
        return pieces;
    }

    boolean opens() {
        return kind == TokenKind.OPEN || kind == TokenKind.OPEN_SET;
    }

    boolean closes() {
        return kind == TokenKind.CLOSE || kind == TokenKind.CLOSE_SET;
    }

    boolean isComment() {
        return kind.isHidden();
    }

    boolean startsLine() {
        return LineEnds.occurIn(gap);
    }

    boolean spansLines() {
        return LineEnds.occurIn(text);
    }
}
