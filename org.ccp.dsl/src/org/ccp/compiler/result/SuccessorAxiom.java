package org.ccp.compiler.result;

import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/**
 * The value of an atom after an action instance, bounded by two conditions on the state before it. The two are equal
 * unless the effect is indeterminate. In a frame axiom both are the atom itself, and where the value is known both are
 * {@code true} or both are {@code false}.
 */
public record SuccessorAxiom(
        Atom atom, EffectCondition necessaryCondition, EffectCondition sufficientCondition, boolean isDeterminate) {
    public Expression necessary() {
        return necessaryCondition.require(atom, Cancellation.NEVER);
    }

    public Expression sufficient() {
        return sufficientCondition.require(atom, Cancellation.NEVER);
    }
}
