package org.ccp.dsl.ide.edit;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Notation;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.ParserInput;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** How a file spells things, so that new text can look as if its author had written it. */
public final class FileStyle {
    private static final Notation SYMBOLS =
            new Notation("\u00ac", "\u2227", "\u2228", "\u2283", "\u2261", "\u2260", "\u2200", "\u2203", ", ");

    private final Map<TokenKind, String> firstSpellings = new EnumMap<>(TokenKind.class);
    private final Notation notation;
    private final String lineEnd;

    public FileStyle(String text) {
        for (Token token : new ParserInput(text).tokens()) {
            firstSpellings.computeIfAbsent(token.kind(), kind -> token.text(text));
        }
        boolean symbolic = SYMBOLS.and().equals(firstSpellings.get(TokenKind.AND))
                || SYMBOLS.not().equals(firstSpellings.get(TokenKind.NOT));
        Notation usual = symbolic ? SYMBOLS : Notation.PLAIN;
        notation = new Notation(
                firstSpellings.getOrDefault(TokenKind.NOT, usual.not()),
                firstSpellings.getOrDefault(TokenKind.AND, usual.and()),
                firstSpellings.getOrDefault(TokenKind.OR, usual.or()),
                firstSpellings.getOrDefault(TokenKind.IMPLIES, usual.implies()),
                firstSpellings.getOrDefault(TokenKind.IFF, usual.iff()),
                firstSpellings.getOrDefault(TokenKind.UNEQUAL, usual.notEqual()),
                firstSpellings.getOrDefault(TokenKind.FORALL, usual.forall()),
                firstSpellings.getOrDefault(TokenKind.EXISTS, usual.exists()),
                usual.separator());
        lineEnd = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    }

    public Notation notation() {
        return notation;
    }

    public String lineEnd() {
        return lineEnd;
    }

    public String keyword(Keyword keyword) {
        boolean lowerCase = Character.isLowerCase(
                firstSpellings.getOrDefault(TokenKind.KEYWORD, keyword.word()).charAt(0));
        return lowerCase ? keyword.word().toLowerCase(Locale.ROOT) : keyword.word();
    }

    /** A statement without its terminator. */
    public String statement(Keyword keyword, String... arguments) {
        return keyword(keyword) + "(" + String.join(", ", arguments) + ")";
    }

    public String print(Expression expression) {
        return new ExpressionPrinter(notation).print(expression);
    }

    /** The conjunction sign with its spaces. */
    public String and() {
        return " " + notation.and() + " ";
    }

    public String unequal(String left, String right) {
        return left + " " + notation.notEqual() + " " + right;
    }
}
