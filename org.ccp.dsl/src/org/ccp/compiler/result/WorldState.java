package org.ccp.compiler.result;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/** A state of a compiled domain. Immutable, safe to use from any thread, and equal to another with the same atoms. */
public interface WorldState {
    /** The true primitive, complex and open static atoms, in the order of their declarations. */
    List<Atom> trueAtoms();

    /** The value of a formula without free variables. */
    boolean holds(Expression formula);

    /** The action instances that have a transition from here, in the order of the operators. */
    List<Atom> applicable(Cancellation cancellation);

    /**
     * Up to {@code most} of the states that an instance can lead to, always in the same order. None if it is not legal
     * or cannot be done here.
     */
    List<WorldState> outcomes(Atom instance, int most, Cancellation cancellation);
}
