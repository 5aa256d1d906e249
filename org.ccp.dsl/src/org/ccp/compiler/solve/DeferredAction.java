package org.ccp.compiler.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.SuccessorAxiom;

/** An action whose instances are solved only if someone asks about them. */
record DeferredAction(Symbol symbol, Supplier<CompiledAction> solved) implements CompiledAction {
    @Override
    public BigInteger instanceCount() {
        return solved.get().instanceCount();
    }

    @Override
    public List<Operator> operators() {
        return solved.get().operators();
    }

    @Override
    public Optional<Operator> operator(Atom instance) {
        return solved.get().operator(instance);
    }

    @Override
    public Set<Atom> directlyAffected(Atom instance) {
        return solved.get().directlyAffected(instance);
    }

    @Override
    public boolean allows(Atom instance) {
        return solved.get().allows(instance);
    }

    @Override
    public List<SuccessorAxiom> successorAxioms(Atom instance, Cancellation cancellation) {
        return solved.get().successorAxioms(instance, cancellation);
    }
}
