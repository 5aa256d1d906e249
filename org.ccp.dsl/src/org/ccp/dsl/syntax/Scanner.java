package org.ccp.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits any text into tokens that cover it without a gap. Statement keywords come out as names. */
public final class Scanner {
    /** The signs that start a comment which runs to the end of its line. */
    public static final List<String> LINE_COMMENT_SIGNS = List.of("%", "//");

    public static final String BLOCK_COMMENT_START = "/*";
    public static final String BLOCK_COMMENT_END = "*/";

    private static final int LONGEST_SIGN = 3;
    private static final Map<String, TokenKind> SPELLINGS = spellings();

    private final String text;
    private final int lastCommentEnd;
    private int at;

    private Scanner(String source) {
        text = Names.withHyphens(source);
        lastCommentEnd = text.lastIndexOf(BLOCK_COMMENT_END);
    }

    public static List<Token> scan(String source) {
        Scanner scanner = new Scanner(source);
        List<Token> tokens = new ArrayList<>();
        TokenKind previous = TokenKind.END;
        while (scanner.at < source.length()) {
            int start = scanner.at;
            TokenKind kind = scanner.next();
            kind = kind == TokenKind.MINUS && previous != TokenKind.NAME ? TokenKind.NOT : kind;
            previous = kind.isHidden() ? previous : kind;
            tokens.add(new Token(kind, start, scanner.at));
        }
        return tokens;
    }

    private static Map<String, TokenKind> spellings() {
        Map<String, TokenKind> kinds = new HashMap<>();
        for (TokenKind kind : TokenKind.values()) {
            for (String spelling : kind.spellings()) {
                kinds.put(spelling, kind);
            }
        }
        return kinds;
    }

    private TokenKind next() {
        char first = text.charAt(at);
        if (isSpace(first)) {
            return space();
        }
        if (isNamePartAt(at)) {
            return word();
        }
        for (String sign : LINE_COMMENT_SIGNS) {
            if (text.startsWith(sign, at)) {
                return lineComment();
            }
        }
        if (first == '"') {
            return path();
        }
        return text.startsWith(BLOCK_COMMENT_START, at) ? blockComment() : sign();
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b';
    }

    private boolean isNamePartAt(int offset) {
        return offset < text.length() && Names.isNamePart(text.codePointAt(offset));
    }

    private TokenKind space() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return TokenKind.WS;
    }

    private TokenKind word() {
        int start = at;
        while (isNamePartAt(at) || text.startsWith("-", at) && isNamePartAt(at + 1)) {
            at += Character.charCount(text.codePointAt(at));
        }
        return SPELLINGS.getOrDefault(text.substring(start, at), TokenKind.NAME);
    }

    private TokenKind lineComment() {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return TokenKind.SL_COMMENT;
    }

    /** A quotation mark that has no partner on its line is a stray character. */
    private TokenKind path() {
        int end = ++at;
        while (end < text.length() && "\"\n\r".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        if (!text.startsWith("\"", end)) {
            return TokenKind.STRAY;
        }
        at = end + 1;
        return TokenKind.PATH;
    }

    private TokenKind blockComment() {
        at += BLOCK_COMMENT_START.length();
        if (lastCommentEnd < at) {
            return TokenKind.OPEN_COMMENT;
        }
        at = text.indexOf(BLOCK_COMMENT_END, at) + BLOCK_COMMENT_END.length();
        return TokenKind.ML_COMMENT;
    }

    private TokenKind sign() {
        for (int end = Math.min(at + LONGEST_SIGN, text.length()); end > at; end--) {
            TokenKind kind = SPELLINGS.get(text.substring(at, end));
            if (kind != null) {
                at = end;
                return kind;
            }
        }
        at += Character.charCount(text.codePointAt(at));
        return TokenKind.STRAY;
    }
}
