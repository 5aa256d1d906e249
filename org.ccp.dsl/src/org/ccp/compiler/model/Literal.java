package org.ccp.compiler.model;

/** An atom or its negation. */
public record Literal(Expression.Atom atom, boolean positive) {
    public Literal negated() {
        return new Literal(atom, !positive);
    }

    public Expression expression() {
        return positive ? atom : new Expression.Not(atom);
    }

    @Override
    public String toString() {
        return positive ? atom.toString() : "-" + atom;
    }
}
