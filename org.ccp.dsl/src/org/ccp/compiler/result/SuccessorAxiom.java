package org.ccp.compiler.result;

import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/**
 * The value of an atom after an action instance, between two conditions on the state before it. They are equal unless
 * the effect is indeterminate: the atom itself in a frame axiom, {@code true} or {@code false} where the value is known.
 */
public record SuccessorAxiom(Atom atom, Expression necessary, Expression sufficient) {
    public boolean isDeterminate() {
        return necessary.equals(sufficient);
    }
}
