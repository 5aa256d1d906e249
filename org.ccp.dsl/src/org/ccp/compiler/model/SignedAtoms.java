package org.ccp.compiler.model;

import java.util.stream.Stream;

/** Finds each atom of a formula, with the sign that it has there. Under an equivalence, an atom has both signs. */
public final class SignedAtoms implements Expression.ExpressionVisitor<Stream<Literal>> {
    private final boolean positive;

    private SignedAtoms(boolean positive) {
        this.positive = positive;
    }

    public static Stream<Literal> of(Expression formula) {
        return formula.accept(new SignedAtoms(true));
    }

    private Stream<Literal> inOperands(Expression formula) {
        return formula.operands().stream().flatMap(operand -> operand.accept(this));
    }

    @Override
    public Stream<Literal> truth(Expression.Truth truth) {
        return Stream.empty();
    }

    @Override
    public Stream<Literal> atom(Expression.Atom atom) {
        return Stream.of(new Literal(atom, positive));
    }

    @Override
    public Stream<Literal> typeTest(Expression.TypeTest test) {
        return Stream.empty();
    }

    @Override
    public Stream<Literal> equal(Expression.Equal equal) {
        return Stream.empty();
    }

    @Override
    public Stream<Literal> comparison(Expression.NumberComparison comparison) {
        return Stream.empty();
    }

    @Override
    public Stream<Literal> not(Expression.Not not) {
        return not.operand().accept(new SignedAtoms(!positive));
    }

    @Override
    public Stream<Literal> and(Expression.And and) {
        return inOperands(and);
    }

    @Override
    public Stream<Literal> or(Expression.Or or) {
        return inOperands(or);
    }

    @Override
    public Stream<Literal> implies(Expression.Implies implies) {
        return Stream.concat(
                implies.premise().accept(new SignedAtoms(!positive)),
                implies.conclusion().accept(this));
    }

    @Override
    public Stream<Literal> iff(Expression.Iff iff) {
        return Expressions.atoms(iff).flatMap(atom -> Stream.of(new Literal(atom, true), new Literal(atom, false)));
    }

    @Override
    public Stream<Literal> quantified(Expression.Quantified quantified) {
        return inOperands(quantified);
    }
}
