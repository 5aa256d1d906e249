package org.ccp.compiler.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ccp.compiler.model.Expression.Atom;

/** Builds one node again with its terms and direct operands replaced, and simplifies constants away. */
record ExpressionRebuilder(UnaryOperator<Term> terms, UnaryOperator<Expression> operands)
        implements Expression.ExpressionVisitor<Expression> {
    @Override
    public Expression truth(Expression.Truth truth) {
        return truth;
    }

    @Override
    public Expression atom(Atom atom) {
        List<Term> arguments = new ArrayList<>(atom.arguments());
        arguments.replaceAll(terms);
        return new Atom(atom.symbol(), arguments);
    }

    @Override
    public Expression typeTest(Expression.TypeTest test) {
        return new Expression.TypeTest(test.type(), terms.apply(test.term()));
    }

    @Override
    public Expression equal(Expression.Equal equal) {
        return new Expression.Equal(terms.apply(equal.left()), terms.apply(equal.right()));
    }

    @Override
    public Expression comparison(Expression.NumberComparison comparison) {
        Expression.NumberComparison rebuilt = new Expression.NumberComparison(
                comparison.relation(), terms.apply(comparison.left()), terms.apply(comparison.right()));
        return Expressions.freeVariables(rebuilt).isEmpty()
                ? Expressions.truth(rebuilt.holds(variable -> Optional.empty()))
                : rebuilt;
    }

    @Override
    public Expression not(Expression.Not not) {
        return Expressions.not(operands.apply(not.operand()));
    }

    @Override
    public Expression and(Expression.And and) {
        return Expressions.and(and.operands().stream().map(operands).toList());
    }

    @Override
    public Expression or(Expression.Or or) {
        return Expressions.or(or.operands().stream().map(operands).toList());
    }

    @Override
    public Expression implies(Expression.Implies implies) {
        return Expressions.implies(operands.apply(implies.premise()), operands.apply(implies.conclusion()));
    }

    @Override
    public Expression iff(Expression.Iff iff) {
        return Expressions.iff(operands.apply(iff.left()), operands.apply(iff.right()));
    }

    @Override
    public Expression quantified(Expression.Quantified quantifier) {
        return new Expression.Quantified(
                quantifier.universal(), quantifier.variable(), quantifier.type(), operands.apply(quantifier.body()));
    }
}
