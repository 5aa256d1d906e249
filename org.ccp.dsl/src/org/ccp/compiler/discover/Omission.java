package org.ccp.compiler.discover;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Term;

/**
 * An atom that an action requires and leaves true, though it seems that it should delete it.
 *
 * @param action applied to the variables of its {@code Precond}, which the atoms use too
 * @param guard the condition of the missing delete, which keeps it from contradicting an add
 */
public record Omission(Atom action, Atom atom, Expression guard, OmissionClue clue) {
    /** A formula about the action's variables, for one of its instances. */
    public Expression at(Atom instance, Expression formula) {
        Map<String, Term> values = new HashMap<>();
        action.parameters()
                .forEach(name -> values.put(name, instance.arguments().get(values.size())));
        return Expressions.substitute(formula, values);
    }

    /** Why the delete seems to be missing. */
    public sealed interface OmissionClue {}

    /**
     * Everywhere else, the atom and one that the action adds are never true together.
     *
     * @param rule would derive the delete
     */
    public record BothTrue(Atom added, Optional<FoundRule> rule) implements OmissionClue {}

    /** Another action undoes this one, and adds the atom again. */
    public record Restored(String by) implements OmissionClue {}

    /** Other actions do much the same as this one, and they all delete such an atom. */
    public record UsedUp(String by) implements OmissionClue {}
}
