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

    /**
     * Whether solving the instances was put off. Such an action has no fault and at least one operator. To read
     * {@link #operators} may then take long, or end in a {@code LimitException}.
     */
    default boolean isDeferred() {
        return false;
    }

    /** This action with all its instances solved. Work that was put off runs under this cancellation. */
    default CompiledAction solved(Cancellation cancellation) {
        return this;
    }

    /** The first of the {@link #operators}, which is quick to find even if the action is deferred. */
    default Optional<Operator> firstOperator() {
        return operators().isEmpty()
                ? Optional.empty()
                : Optional.of(operators().get(0));
    }

    /** The operator of an instance; empty if the instance is not legal or has no transition. */
    Optional<Operator> operator(Atom instance);

    /** The atoms that an {@code Effect} of the instance names; it changes any others through rules or definitions. */
    Set<Atom> directlyAffected(Atom instance);

    /** Whether the declaration allows the instance. */
    boolean allows(Atom instance);

    /** One axiom for each fluent atom that is not derived, for an instance that has an operator. May run the solver. */
    List<SuccessorAxiom> successorAxioms(Atom instance, Cancellation cancellation);

    /** Whether some {@link EffectCondition} of a solved instance is written only when it is read. */
    default boolean putsOffConditions() {
        return false;
    }
}
