package org.ccp.compiler.result;

import java.util.List;
import java.util.Set;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;

/** A small, concrete case of a {@link Finding}. */
public sealed interface Witness {
    /** The instances of statements that are involved. */
    List<Step> steps();

    /** Axioms, facts, rules and parts of a precondition that no state satisfies together. None can be left out. */
    record Clash(List<Step> steps) implements Witness {}

    /**
     * The instance's precondition can hold, but a quantity in its cost has no value.
     *
     * @param steps the {@code Cost} that needs the value, and the quantity's {@code Facts} if it has any
     */
    record NoValue(Atom instance, Atom quantity, List<Step> steps) implements Witness {}

    /**
     * A state from which an instance has no transition.
     *
     * @param state what matters about it: no state with these literals has a transition
     * @param example the true primitive and static atoms of one such state
     * @param steps effects and rules that no outcome of the example obeys, of which none can be left out; and the
     *     literals that stand in their way
     */
    record NoOutcome(List<Literal> state, Set<Atom> example, List<Step> steps) implements Witness {}

    /**
     * A state from which an instance has two transitions.
     *
     * @param state what matters about it: from each state with these literals, the atom can end either way
     * @param example the true primitive and static atoms of one such state
     * @param one how the atoms of the steps end in one outcome of the example; they end the other way in a second
     * @param steps from the atom into a cycle: each needs an atom that the next concludes something about
     * @param cycleStart the step that the last one needs
     */
    record TwoOutcomes(List<Literal> state, Set<Atom> example, List<Literal> one, List<Step> steps, int cycleStart)
            implements Witness {}
}
