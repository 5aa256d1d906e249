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

    /** Whether the declarations allow this ground atom as an action. */
    boolean isInstance(Atom instance);

    /**
     * The conjuncts of a formula that are false here. A quantifier is spelt out where that shows which of its cases fail.
     *
     * @param head an atom whose variables are the formula's free ones
     * @param instance gives the objects for them
     */
    List<Expression> unmet(Expression formula, Atom head, Atom instance);
}
