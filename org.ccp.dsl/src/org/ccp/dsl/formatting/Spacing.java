package org.ccp.dsl.formatting;

import java.util.List;
import java.util.Optional;
import org.ccp.dsl.syntax.Slot;
import org.ccp.dsl.syntax.TokenKind;

/** Decides the space between two neighbouring pieces on a line, and how good a place that is to wrap the line. */
final class Spacing {
    static final int NO_WRAP = Integer.MAX_VALUE;

    /** The tokens at which a line may wrap, from the one that binds most loosely to the one that binds most tightly. */
    private static final List<TokenKind> JOINTS = List.of(
            TokenKind.COMMA,
            TokenKind.PLUS,
            TokenKind.IFF,
            TokenKind.IMPLIES,
            TokenKind.OR,
            TokenKind.AND,
            TokenKind.FORALL);

    private static final int INSIDE_ATOM = NO_WRAP - 1;

    private Spacing() {}

    static String between(Piece left, Piece right) {
        if (right.isComment()) {
            // Keep the space before a comment, since authors often align the comments at the ends of lines.
            return right.gap().isEmpty() ? " " : right.gap();
        }
        return touch(left, right) ? "" : " ";
    }

    private static boolean touch(Piece left, Piece right) {
        if (left.opens() || left.kind() == TokenKind.RANGE) {
            return true;
        }
        if (left.kind() == TokenKind.NOT) {
            return !Character.isLetter(left.text().charAt(0));
        }
        return switch (right.kind()) {
            case CLOSE, CLOSE_SET, COMMA, STOP, RANGE -> true;
            case OPEN -> takesArguments(left.kind());
            default -> false;
        };
    }

    private static boolean takesArguments(TokenKind kind) {
        return kind == TokenKind.NAME || kind == TokenKind.KEYWORD || isQuantifier(kind);
    }

    private static boolean isQuantifier(TokenKind kind) {
        return kind == TokenKind.FORALL || kind == TokenKind.EXISTS;
    }

    /**
     * The cost of wrapping the line before a piece. Fewer brackets around the piece make it cheaper, and within the
     * same brackets so does a token that binds more loosely.
     */
    static int wrapCost(List<Piece> pieces, int index) {
        Piece left = pieces.get(index - 1);
        Piece right = pieces.get(index);
        if (right.depth() == 0 || right.isComment() || right.kind() == TokenKind.OPEN_SET && !isInitialState(right)) {
            return NO_WRAP;
        }
        if (left.kind() == TokenKind.COMMA) {
            boolean inAtom = right.depth() > 1 && pieces.get(right.opener()).kind() == TokenKind.OPEN;
            return inAtom ? INSIDE_ATOM : cost(right, TokenKind.COMMA);
        }
        if (left.kind() == TokenKind.CLOSE
                && isQuantifier(pieces.get(left.opener() - 1).kind())) {
            return cost(right, TokenKind.FORALL);
        }
        return switch (right.kind()) {
            case PLUS -> joinsParts(right) ? cost(right, right.kind()) : INSIDE_ATOM;
            case IFF, IMPLIES, OR, AND -> cost(right, right.kind());
            default -> NO_WRAP;
        };
    }

    /** Whether the plus joins the parts of a type or the summands of a cost, and so is no arithmetic in a term. */
    private static boolean joinsParts(Piece plus) {
        return plus.depth() == 1
                && plus.slot()
                        .filter(slot -> slot == Slot.UNION || slot == Slot.COST)
                        .isPresent();
    }

    /**
     * Whether a set in braces belongs to a {@code Problem}. Only there may a line wrap before a set, since a problem
     * reads best with its state and its goal on lines of their own. Other sets stay on the line of their names.
     */
    private static boolean isInitialState(Piece set) {
        return set.slot().equals(Optional.of(Slot.INITIAL));
    }

    private static int cost(Piece piece, TokenKind joint) {
        return piece.depth() * JOINTS.size() + JOINTS.indexOf(joint);
    }
}
