package org.ccp.dsl.syntax;

import java.util.List;
import java.util.Locale;
import org.ccp.dsl.diagnostics.Detail;

/** Steps over the visible tokens of one statement, and words the fault when they are not what it must have. */
final class Cursor {
    private static final int LONGEST_QUOTE = 40;

    private final String text;
    private final List<Token> tokens;
    private final int limit;
    private int index;
    private Token previous;

    /** A cursor to which the tokens from {@code limit} on look like the end of the text. */
    Cursor(String text, List<Token> tokens, int start, int limit) {
        this.text = text;
        this.tokens = tokens;
        this.limit = limit;
        index = skipHidden(start);
    }

    private int skipHidden(int from) {
        int visible = from;
        while (visible < limit && tokens.get(visible).kind().isHidden()) {
            visible++;
        }
        return visible;
    }

    int index() {
        return index;
    }

    Token token() {
        return index < limit ? tokens.get(index) : new Token(TokenKind.END, text.length(), text.length());
    }

    Token previous() {
        return previous;
    }

    String word() {
        return token().text(text);
    }

    boolean at(TokenKind kind) {
        return token().kind() == kind;
    }

    boolean atWord() {
        return index < limit && Names.isNamePart(text.codePointAt(token().offset()));
    }

    boolean isBetweenDigits() {
        Token token = token();
        return token.end() < text.length()
                && Character.isDigit(text.charAt(token.offset() - 1))
                && Character.isDigit(text.charAt(token.end()));
    }

    boolean isFollowedBy(TokenKind kind) {
        return following() == kind;
    }

    TokenKind following() {
        int next = skipHidden(index + 1);
        return next < limit ? tokens.get(next).kind() : TokenKind.END;
    }

    /** A fault at this token, for something that the language lacks. */
    SyntaxFault.Raised unsupported(String message) {
        return SyntaxFault.raise(message, token().span(), Detail.NONE);
    }

    /** Whether a line ends between the previous token and this one. */
    boolean startsLine() {
        for (int i = previous.end(); i < token().offset(); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
                return true;
            }
        }
        return false;
    }

    void advance() {
        previous = token();
        index = skipHidden(index + 1);
    }

    /** Takes the token, and settles what kind its position makes it. */
    void takeAs(TokenKind kind) {
        tokens.set(index, token().as(kind));
        advance();
    }

    boolean accept(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(TokenKind kind, String wanted) {
        if (!accept(kind)) {
            throw expected(wanted);
        }
    }

    SyntaxFault.Raised expected(String wanted) {
        return expected(wanted, Detail.NONE);
    }

    SyntaxFault.Raised expected(String wanted, Detail detail) {
        if (at(TokenKind.OPEN_COMMENT)) {
            return SyntaxFault.raise("this comment never ends: expected '*/'", token().span(), Detail.NONE);
        }
        if (at(TokenKind.END)) {
            return SyntaxFault.raise("expected " + wanted + " after " + quote(previous), previous.span(), detail);
        }
        return SyntaxFault.raise("expected " + wanted + ", but found " + quote(token()), token().span(), detail);
    }

    /** Text that is missing just before this token. */
    Detail insertion(String missing) {
        return new Detail.Insertion(previous.end(), missing);
    }

    private String quote(Token token) {
        int first = text.codePointAt(token.offset());
        if (Character.isISOControl(first) || Character.getType(first) == Character.FORMAT) {
            return String.format(Locale.ROOT, "the invisible character U+%04X", first);
        }
        String spelling = token.text(text);
        return spelling.codePointCount(0, spelling.length()) > LONGEST_QUOTE
                ? "'" + spelling.substring(0, spelling.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'"
                : "'" + spelling + "'";
    }
}
