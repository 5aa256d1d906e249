package org.ccp.compiler.result;

import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;

/** Gives the reasons behind a compilation. It runs the solver, and is safe to use from any thread. */
public interface Explainer {
    /** The instance must have an operator, and the atom must be one of the fluent atoms. */
    Explanation explain(Atom instance, Atom atom, Cancellation cancellation);

    /** The finding must be one of the compilation's, or a like one about another instance with the same fault. */
    Witness witness(Finding finding, Cancellation cancellation);

    /** Why a legal instance has no operator: a {@link Witness.Clash} or a {@link Witness.NoOutcome}. */
    Witness whyImpossible(Atom instance, Cancellation cancellation);
}
