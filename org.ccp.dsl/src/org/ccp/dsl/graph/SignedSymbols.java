package org.ccp.dsl.graph;

import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;

/** Finds the symbol of each atom in a formula, with its sign. Under an equivalence, an atom has both signs. */
final class SignedSymbols implements Expression.ExpressionVisitor<Stream<SignedSymbols.SignedSymbol>> {
    private final boolean positive;

    record SignedSymbol(String symbol, boolean positive) {}

    private SignedSymbols(boolean positive) {
        this.positive = positive;
    }

    static Stream<SignedSymbol> of(Expression formula) {
        return formula.accept(new SignedSymbols(true));
    }

    private Stream<SignedSymbol> inOperands(Expression formula) {
        return formula.operands().stream().flatMap(operand -> operand.accept(this));
    }

    @Override
    public Stream<SignedSymbol> truth(Expression.Truth truth) {
        return Stream.empty();
    }

    @Override
    public Stream<SignedSymbol> atom(Expression.Atom atom) {
        return Stream.of(new SignedSymbol(atom.symbol(), positive));
    }

    @Override
    public Stream<SignedSymbol> typeTest(Expression.TypeTest test) {
        return Stream.empty();
    }

    @Override
    public Stream<SignedSymbol> equal(Expression.Equal equal) {
        return Stream.empty();
    }

    @Override
    public Stream<SignedSymbol> not(Expression.Not not) {
        return not.operand().accept(new SignedSymbols(!positive));
    }

    @Override
    public Stream<SignedSymbol> and(Expression.And and) {
        return inOperands(and);
    }

    @Override
    public Stream<SignedSymbol> or(Expression.Or or) {
        return inOperands(or);
    }

    @Override
    public Stream<SignedSymbol> implies(Expression.Implies implies) {
        return Stream.concat(
                implies.premise().accept(new SignedSymbols(!positive)),
                implies.conclusion().accept(this));
    }

    @Override
    public Stream<SignedSymbol> iff(Expression.Iff iff) {
        return Expressions.atoms(iff)
                .flatMap(atom ->
                        Stream.of(new SignedSymbol(atom.symbol(), true), new SignedSymbol(atom.symbol(), false)));
    }

    @Override
    public Stream<SignedSymbol> quantified(Expression.Quantified quantified) {
        return inOperands(quantified);
    }
}
