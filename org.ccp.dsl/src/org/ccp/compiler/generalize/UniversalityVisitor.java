package org.ccp.compiler.generalize;

import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/**
 * Tells whether every quantifier of a formula is a {@code forall} once negations are moved to the atoms.
 *
 * @param positive false to ask this of the formula's negation
 */
record UniversalityVisitor(boolean positive) implements Expression.ExpressionVisitor<Boolean> {
    @Override
    public Boolean truth(Expression.Truth truth) {
        return true;
    }

    @Override
    public Boolean atom(Atom atom) {
        return true;
    }

    @Override
    public Boolean typeTest(Expression.TypeTest test) {
        return true;
    }

    @Override
    public Boolean equal(Expression.Equal equal) {
        return true;
    }

    @Override
    public Boolean comparison(Expression.NumberComparison comparison) {
        return true;
    }

    @Override
    public Boolean not(Expression.Not not) {
        return not.operand().accept(new UniversalityVisitor(!positive));
    }

    @Override
    public Boolean and(Expression.And and) {
        return and.operands().stream().allMatch(operand -> operand.accept(this));
    }

    @Override
    public Boolean or(Expression.Or or) {
        return or.operands().stream().allMatch(operand -> operand.accept(this));
    }

    @Override
    public Boolean implies(Expression.Implies implies) {
        return implies.premise().accept(new UniversalityVisitor(!positive))
                && implies.conclusion().accept(this);
    }

    @Override
    public Boolean iff(Expression.Iff iff) {
        // Each side counts both plain and negated, so any quantifier in it is also an existential one.
        return !Classifier.hasQuantifier(iff);
    }

    @Override
    public Boolean quantified(Expression.Quantified quantifier) {
        return quantifier.universal() == positive && quantifier.body().accept(this);
    }
}
