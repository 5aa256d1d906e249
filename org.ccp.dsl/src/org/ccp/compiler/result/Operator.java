package org.ccp.compiler.result;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/**
 * What one action instance does. Every expression is ground, has no quantifier, equality or type test, and is about
 * the state before the action. The lists follow the order of {@link Compilation#fluentAtoms()}. The formula
 * of an effect may have to be written first, so a reader that can be cancelled asks its {@link EffectCondition}.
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
    public record ConditionalEffect(Atom atom, EffectCondition condition) {
        public ConditionalEffect(Atom atom, Expression successor) {
            this(atom, EffectCondition.of(successor));
        }

        public Expression successor() {
            return condition.require(atom, Cancellation.NEVER);
        }
    }

    /** The atom can be true after the action only if {@code necessary} held, and must be if {@code sufficient} did. */
    public record IndeterminateEffect(
            Atom atom, EffectCondition necessaryCondition, EffectCondition sufficientCondition) {
        public IndeterminateEffect(Atom atom, Expression necessary, Expression sufficient) {
            this(atom, EffectCondition.of(necessary), EffectCondition.of(sufficient));
        }

        public Expression necessary() {
            return necessaryCondition.require(atom, Cancellation.NEVER);
        }

        public Expression sufficient() {
            return sufficientCondition.require(atom, Cancellation.NEVER);
        }
    }
}
