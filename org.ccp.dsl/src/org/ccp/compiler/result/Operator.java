package org.ccp.compiler.result;

import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/**
 * What one action instance does. Every expression is ground, has no quantifier, equality or type test, and is about
 * the state before the action. The lists follow the order of {@link Compilation#fluentAtoms()}.
 */
public record Operator(
        Atom instance,
        Expression precondition,
        Expression implicitPrecondition,
        List<Atom> add,
        List<Atom> delete,
        List<ConditionalEffect> conditional,
        List<IndeterminateEffect> indeterminate) {

    /** The atom is true after the action exactly if {@code successor} was true before it. */
    public record ConditionalEffect(Atom atom, Expression successor) {}

    /** The atom can be true after the action only if {@code necessary} held, and must be if {@code sufficient} did. */
    public record IndeterminateEffect(Atom atom, Expression necessary, Expression sufficient) {}
}
