package org.ccp.testing;

import java.nio.charset.Charset;
import java.util.function.UnaryOperator;

/** The ways in which people and their tools save a text. */
public enum SavedForm {
    UTF_8_WITH_MARK("UTF-8", true, text -> text),
    UTF_16LE_WITH_MARK("UTF-16LE", true, text -> text),
    UTF_16BE_WITH_MARK("UTF-16BE", true, text -> text),
    UTF_16LE("UTF-16LE", false, text -> text),
    UTF_16BE("UTF-16BE", false, text -> text),
    WINDOWS_1252("windows-1252", false, text -> text.replace('-', '\u2013').replace("\n", "\r\n")),
    CRLF(text -> text.replace("\n", "\r\n")),
    CR(text -> text.replace('\n', '\r')),
    TABS(text -> text.replace(' ', '\t')),
    NO_BREAK_SPACES(text -> text.replace(", ", ",\u00a0").replace(" & ", "\u202f&\u2007")),
    MINUS_SIGNS(text -> text.replace('-', '\u2212')),
    DASHES(text -> text.replace("-lit", "\u2014lit").replace('-', '\u2010')),
    MIXED_ACCENTS(text -> text.replaceFirst("ü", "u\u0308").replace("Effect(öffne", "Effect(o\u0308ffne")),
    LAST_COMMENT(text -> text + "% the end");

    /** It has something for each form to change, and capitals that a Turkish locale would fold wrongly. */
    public static final String DOMAIN =
            """
            % Türen
            Domain(side, {IN, out-side}).
            Fluent(tür(I), side(I)).
            Fluent(lit).
            Causes(tür(IN), lit).
            Action(öffne(I), side(I)).
            Precond(öffne(I), ¬tür(I) & -lit).
            Effect(öffne(I), true, tür(I)).
            Problem(INSIDE, {}, lit).
            """;

    /** One misspelt name, in line 7 at column 30, and one missing statement. */
    public static final String FAULTY = DOMAIN.replace("-lit", "-litt") + "Action(wait).\n";

    private final Charset charset;
    private final boolean marked;
    private final UnaryOperator<String> change;

    SavedForm(UnaryOperator<String> change) {
        this("UTF-8", false, change);
    }

    SavedForm(String charset, boolean marked, UnaryOperator<String> change) {
        this.charset = Charset.forName(charset);
        this.marked = marked;
        this.change = change;
    }

    /** The text as an editor holds it. */
    public String text(String clean) {
        return change.apply(clean);
    }

    public byte[] bytes(String clean) {
        return ((marked ? "\uFEFF" : "") + text(clean)).getBytes(charset);
    }
}
