package org.ccp.compiler.result;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;

/** Gives the reasons behind a compilation. It runs the solver, and is safe to use from any thread. */
public interface Explainer {
    /** The instance must have an operator, and the atom must be one of the fluent atoms. */
    Explanation explain(Atom instance, Atom atom, Cancellation cancellation);

    /** The finding must be one of the compilation's, or must name another instance that has the same fault. */
    Witness witness(Finding finding, Cancellation cancellation);

    /** Why a legal instance has no operator: a {@link Witness.Clash} or a {@link Witness.NoOutcome}. */
    Witness whyImpossible(Atom instance, Cancellation cancellation);

    /** Why an atom differs between a state and one of the instance's outcomes from there. */
    Explanation.Chain change(Atom instance, WorldState before, WorldState after, Atom atom, Cancellation cancellation);

    /** Those of the literals that an {@code Effect} of the instance concludes in the state. */
    Set<Literal> directEffects(Atom instance, WorldState before, List<Literal> literals, Cancellation cancellation);

    /**
     * What keeps every legal state from satisfying the goal; empty if some does. Parts of the goal that name a derived
     * fluent are left out. There must be a legal state.
     */
    Optional<Witness.Clash> whyIllegalGoal(Statement.Problem problem, Cancellation cancellation);
}
