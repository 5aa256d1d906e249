package org.ccp.dsl.ide.highlight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.ParserInput;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * Gives each token its role. It reads tokens and not the model, so a statement keeps its colours while it is half
 * typed, and so do the names that it declares.
 */
public final class Highlighter {
    private static final int LONGEST_STYLED_LINE = 10_000;

    private Highlighter() {}

    public static List<Highlight> highlight(String text) {
        return highlight(text, IncludedNames.NONE);
    }

    /** In the order of the text. Punctuation and undeclared symbols have no role. */
    public static List<Highlight> highlight(String text, IncludedNames included) {
        if (text.length() > Limits.CHARACTERS) {
            return List.of();
        }
        List<Highlight> highlights = new ArrayList<>();
        List<Token> visible = new ArrayList<>();
        for (Token token : tokens(text)) {
            roleOf(token.kind()).ifPresent(role -> highlights.add(new Highlight(token.span(), role)));
            if (!token.kind().isHidden()) {
                visible.add(token);
            }
        }
        highlights.addAll(new NameRoles(text, visible, included).highlights());
        highlights.sort(Comparator.comparingInt(highlight -> highlight.span().offset()));
        LineIndex lines = new LineIndex(text);
        highlights.removeIf(highlight -> !canStyle(highlight.span(), lines));
        return highlights;
    }

    /** Very long lines stay plain: laying one out takes an editor time for each character times each change of style. */
    public static boolean canStyle(Span span, LineIndex lines) {
        int line = lines.line(span.offset());
        return lines.lineEnd(line) - lines.lineStart(line) <= LONGEST_STYLED_LINE;
    }

    private static Optional<Role> roleOf(TokenKind kind) {
        return switch (kind) {
            case KEYWORD, FORALL, EXISTS, TRUTH -> Optional.of(Role.KEYWORD);
            case IFF, IMPLIES, UNEQUAL, EQUAL, ORDER, OR, AND, NOT, PLUS, MINUS, TIMES, RANGE -> Optional.of(
                    Role.OPERATOR);
            case PATH -> Optional.of(Role.OBJECT);
            case SL_COMMENT, ML_COMMENT, OPEN_COMMENT -> Optional.of(Role.COMMENT);
            default -> Optional.empty();
        };
    }

    /** The parser's tokens, with each malformed statement split up again behind an empty mark. */
    private static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Token token : new ParserInput(text).tokens()) {
            if (token.kind() != TokenKind.UNPARSED) {
                tokens.add(token);
                continue;
            }
            int start = token.offset();
            String statement = token.text(text);
            tokens.add(new Token(TokenKind.UNPARSED, start, start));
            for (Token part : Scanner.scan(statement)) {
                boolean keyword =
                        part.offset() == 0 && Keyword.of(part.text(statement)).isPresent();
                tokens.add(new Token(
                        keyword ? TokenKind.KEYWORD : part.kind(), start + part.offset(), start + part.end()));
            }
        }
        return tokens;
    }
}
