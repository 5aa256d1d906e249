package org.ccp.compiler.result;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;

/** The operators of one action. Safe to read from any thread. */
public interface CompiledAction {
    Symbol symbol();

    /** The number of legal instances, with a transition or not. */
    BigInteger instanceCount();

    /**
     * The operators of the instances that have a transition, in the order in which the types list the objects. Each is
     * built when it is read.
     */
    List<Operator> operators();

    /** The operator of an instance; empty if the instance is not legal or has no transition. */
    Optional<Operator> operator(Atom instance);

    /** The atoms that an {@code Effect} of the instance names; it changes any others through rules or definitions. */
    Set<Atom> directlyAffected(Atom instance);

    /** Whether the declaration allows the instance. */
    boolean allows(Atom instance);

    /** One axiom for each fluent atom that is not derived, for an instance that has an operator. May run the solver. */
    List<SuccessorAxiom> successorAxioms(Atom instance, Cancellation cancellation);
}
