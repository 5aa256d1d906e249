package org.ccp.compiler.model;

import java.util.Set;

/**
 * Writes expressions with the fewest parentheses that parse back the same and leave no doubt about a quantifier's
 * scope. Binary operators always get spaces, since {@code a-b} is one name. Immutable.
 */
public final class ExpressionPrinter {
    public static final ExpressionPrinter PLAIN = new ExpressionPrinter(Notation.PLAIN);
    public static final ExpressionPrinter COMPACT = new ExpressionPrinter(Notation.COMPACT);

    private final Notation notation;
    private final String wrapper;
    private final Set<String> wrappedSymbols;

    public ExpressionPrinter(Notation notation) {
        this(notation, "", Set.of());
    }

    private ExpressionPrinter(Notation notation, String wrapper, Set<String> wrappedSymbols) {
        this.notation = notation;
        this.wrapper = wrapper;
        this.wrappedSymbols = wrappedSymbols;
    }

    /** A printer that writes the atoms of the given symbols inside a function, as in {@code init(on(1, 2))}. */
    public ExpressionPrinter wrapping(String function, Set<String> symbols) {
        return new ExpressionPrinter(notation, function, Set.copyOf(symbols));
    }

    public String print(Expression expression) {
        return append(expression, new StringBuilder()).toString();
    }

    /** Appends the expression to {@code out}, and returns {@code out}. */
    public StringBuilder append(Expression expression, StringBuilder out) {
        return new ExpressionAppender(notation, wrapper, wrappedSymbols, out).append(expression);
    }
}
