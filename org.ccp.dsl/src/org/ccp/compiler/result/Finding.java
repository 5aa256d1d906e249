package org.ccp.compiler.result;

import java.util.List;
import java.util.Optional;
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

    /** The axioms, rules and constraints cannot all hold. */
    record NoLegalState() implements Finding {}

    /**
     * No instance of the action is left: its precondition holds in no legal state, or its outcomes break constraints.
     *
     * @param forbidden an instance of the second kind, if there is one
     */
    record NeverExecutable(Symbol action, Optional<Atom> forbidden) implements OfAction {}

    /** The instance's precondition can hold, yet it has no transition. */
    record ContradictoryEffects(Symbol action, Atom instance, int count) implements OfAction {}

    /** The effects and rules give the instance an outcome only where the condition holds too. */
    record ImplicitPrecondition(Symbol action, Atom instance, int count, Expression condition) implements OfAction {}

    /** The instance leaves the atom undetermined. */
    record Indeterminacy(Symbol action, Atom instance, int count, Operator.IndeterminateEffect effect)
            implements OfAction {}
}
