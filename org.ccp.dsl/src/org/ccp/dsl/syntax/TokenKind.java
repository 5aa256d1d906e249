package org.ccp.dsl.syntax;

import java.util.List;

/** The classes of token, each with its fixed spellings. */
public enum TokenKind {
    IFF("<->", "<=>", "\u2261", "\u2194"),
    IMPLIES("->", "=>", "\u2283", "\u2192"),
    UNEQUAL("!=", "\\=", "\u2260", "=\u0338"),
    OR("||", "|", "\\/", "\u2228", "or"),
    AND("&&", "&", "/\\", "\u2227", "and"),
    ORDER("<=", ">=", "<", ">", "\u2264", "\u2265"),
    /** A subtraction. The scanner takes its sign for a negation, unless it follows a name. */
    MINUS("-"),
    NOT("~", "!", "\u00ac", "not"),
    FORALL("forall", "\u2200"),
    EXISTS("exists", "\u2203"),
    TRUTH("true", "false"),
    EQUAL("="),
    OPEN("("),
    CLOSE(")"),
    OPEN_SET("{"),
    CLOSE_SET("}"),
    COMMA(","),
    RANGE(".."),
    STOP(".", ";"),
    PLUS("+"),
    TIMES("*"),
    NAME,
    /** The name of a file, in double quotes on one line. */
    PATH,
    /** The word that starts a statement. */
    KEYWORD,
    WS,
    SL_COMMENT,
    ML_COMMENT,
    /** The start of a comment that never ends. */
    OPEN_COMMENT,
    /** A character that the language has no use for. */
    STRAY,
    /** A whole malformed statement. */
    UNPARSED,
    END;

    private final List<String> spellings;

    TokenKind(String... spellings) {
        this.spellings = List.of(spellings);
    }

    public List<String> spellings() {
        return spellings;
    }

    public boolean isHidden() {
        return this == WS || this == SL_COMMENT || this == ML_COMMENT;
    }

    public boolean isComment() {
        return this == SL_COMMENT || this == ML_COMMENT || this == OPEN_COMMENT;
    }

    public boolean compares() {
        return this == EQUAL || this == UNEQUAL || this == ORDER;
    }

    public boolean computes() {
        return this == PLUS || this == MINUS || this == TIMES;
    }

    boolean startsFormula() {
        return this == NAME || this == NOT || this == FORALL || this == EXISTS || this == TRUTH || this == OPEN;
    }
}
