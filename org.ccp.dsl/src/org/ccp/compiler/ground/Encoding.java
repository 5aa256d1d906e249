package org.ccp.compiler.ground;

import java.util.List;
import java.util.function.ToIntFunction;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/** Puts an expression that has been through {@link Expansion} into a circuit. */
public final class Encoding implements Expression.ExpressionVisitor<Integer> {
    private final Circuit circuit;
    private final ToIntFunction<Atom> literalOfAtom;

    private Encoding(Circuit circuit, ToIntFunction<Atom> literalOfAtom) {
        this.circuit = circuit;
        this.literalOfAtom = literalOfAtom;
    }

    /** The circuit literal for the expression. */
    public static int of(Expression ground, Circuit circuit, ToIntFunction<Atom> literalOfAtom) {
        return ground.accept(new Encoding(circuit, literalOfAtom));
    }

    @Override
    public Integer truth(Expression.Truth truth) {
        return Circuit.constant(truth.value());
    }

    @Override
    public Integer atom(Atom atom) {
        return literalOfAtom.applyAsInt(atom);
    }

    @Override
    public Integer typeTest(Expression.TypeTest test) {
        throw notExpanded(test);
    }

    @Override
    public Integer equal(Expression.Equal equal) {
        throw notExpanded(equal);
    }

    @Override
    public Integer comparison(Expression.NumberComparison comparison) {
        throw notExpanded(comparison);
    }

    @Override
    public Integer not(Expression.Not not) {
        return Circuit.not(not.operand().accept(this));
    }

    @Override
    public Integer and(Expression.And and) {
        return circuit.and(literals(and.operands()));
    }

    @Override
    public Integer or(Expression.Or or) {
        return circuit.or(literals(or.operands()));
    }

    @Override
    public Integer implies(Expression.Implies implies) {
        return circuit.or(
                Circuit.not(implies.premise().accept(this)),
                implies.conclusion().accept(this));
    }

    @Override
    public Integer iff(Expression.Iff iff) {
        return circuit.iff(iff.left().accept(this), iff.right().accept(this));
    }

    @Override
    public Integer quantified(Expression.Quantified quantifier) {
        throw notExpanded(quantifier);
    }

    private int[] literals(List<Expression> operands) {
        int[] literals = new int[operands.size()];
        for (int index = 0; index < literals.length; index++) {
            literals[index] = operands.get(index).accept(this);
        }
        return literals;
    }

    private static IllegalArgumentException notExpanded(Expression expression) {
        return new IllegalArgumentException("Expansion would have removed " + expression);
    }
}
