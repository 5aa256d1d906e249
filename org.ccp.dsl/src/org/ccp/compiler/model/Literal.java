package org.ccp.compiler.model;

import java.util.Optional;

/** An atom or its negation. */
public record Literal(Expression.Atom atom, boolean positive) {
    /** The literal that a formula is, if it is an atom or the negation of one. */
    public static Optional<Literal> of(Expression formula) {
        boolean positive = !(formula instanceof Expression.Not);
        return (positive ? formula : Expressions.not(formula)) instanceof Expression.Atom atom
                ? Optional.of(new Literal(atom, positive))
                : Optional.empty();
    }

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
