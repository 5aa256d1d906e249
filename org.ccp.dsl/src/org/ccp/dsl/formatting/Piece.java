package org.ccp.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.syntax.Bracket;
import org.ccp.dsl.syntax.BracketWalker;
import org.ccp.dsl.syntax.Slot;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * A token or a comment, with the white space before it.
 *
 * @param depth the number of brackets around the piece; a closing bracket counts as inside its own pair
 * @param opener the index of the piece that opens the innermost of those brackets, or {@link #OUTSIDE}
 * @param slot the kind of the statement's argument in which the piece stands
 */
record Piece(TokenKind kind, int offset, String text, String gap, int depth, int opener, Optional<Slot> slot) {
    static final int OUTSIDE = -1;

    /** The last piece is of kind {@link TokenKind#END}, and holds the white space that ends the text. */
    static List<Piece> of(String source, List<Token> tokens) {
        List<Piece> pieces = new ArrayList<>();
        BracketWalker brackets = new BracketWalker();
        int end = 0;
        for (Token token : tokens) {
            if (token.kind() != TokenKind.WS) {
                String gap = source.substring(end, token.offset());
                int opener = brackets.innermost().map(Bracket::tokenNumber).orElse(OUTSIDE);
                String text = token.text(source);
                pieces.add(new Piece(
                        token.kind(), token.offset(), text, gap, brackets.open().size(), opener, brackets.slot()));
                brackets.step(token, text);
                end = token.end();
            }
        }
        pieces.add(new Piece(TokenKind.END, source.length(), "", source.substring(end), 0, OUTSIDE, Optional.empty()));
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
