package org.ccp.testing;

import java.util.function.Supplier;

/** Texts that are each past one limit. */
public enum Excess {
    PARENTHESES(() -> nested("(", ")")),
    UNCLOSED_PARENTHESES(() -> nested("(", "")),
    NEGATIONS(() -> nested("-", "")),
    QUANTIFIERS(() -> nested("forall(x, t) ", "")),
    IMPLICATIONS(() -> nested("p -> ", "")),
    EQUIVALENCES(() -> nested("p <-> ", "")),
    OBJECTS(() -> "Domain(t, {1..2000000000}). Fluent(p(x), t(x))."),
    ATOMS(() -> "Domain(t, {1..1000}). Fluent(p(a, b, c, d), t(a) & t(b) & t(c) & t(d))."),
    CHARACTERS(() -> "Fluent(p).\n".repeat(200_000));

    private static final int DEPTH = 50_000;

    private final Supplier<String> text;

    Excess(Supplier<String> text) {
        this.text = text;
    }

    public String text() {
        return text.get();
    }

    private static String nested(String open, String close) {
        return "Domain(t, {1}). Fluent(p). Action(a).\nPrecond(a, " + open.repeat(DEPTH) + "p" + close.repeat(DEPTH)
                + ").\n";
    }
}
