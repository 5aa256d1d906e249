package org.ccp.compiler.result;

import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;

/**
 * A fault that only the solver can see. A finding about an action names the first instance with the fault, and counts
 * all that have it.
 */
public sealed interface Finding {
    static List<Indeterminacy> indeterminacies(List<Finding> findings) {
        return findings.stream()
                .filter(Indeterminacy.class::isInstance)
                .map(Indeterminacy.class::cast)
                .toList();
    }

    /** A fault of one action. */
    sealed interface OfAction extends Finding {
        Symbol action();
    }

    /** The axioms and rules cannot all hold. */
    record NoLegalState() implements Finding {}

    /** No instance of the action has a legal state that satisfies its precondition. */
    record NeverExecutable(Symbol action) implements OfAction {}

    /** The instance's precondition can hold, yet it has no transition. */
    record ContradictoryEffects(Symbol action, Atom instance, int count) implements OfAction {}

    /** The instance has a transition only where the condition holds too. */
    record ImplicitPrecondition(Symbol action, Atom instance, int count, Expression condition) implements OfAction {}

    /** The instance leaves the atom undetermined. */
    record Indeterminacy(Symbol action, Atom instance, int count, Operator.IndeterminateEffect effect)
            implements OfAction {}
}
