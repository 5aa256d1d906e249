package org.ccp.compiler.generalize;

import java.util.List;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.model.Symbol;

/** A fluent with a value. It <em>rises</em> in an action if some atom of the fluent newly gets that value. */
record SignedFluent(PredicateSymbol fluent, boolean value) {
    SignedFluent opposite() {
        return new SignedFluent(fluent, !value);
    }

    String name() {
        return fluent.declaration().name();
    }

    boolean isComplex() {
        return fluent.declaration().kind() == Symbol.Category.COMPLEX;
    }

    /** Holds if the atom has the value before the action. */
    Proposition before(List<Individual> arguments) {
        return Propositions.signed(Propositions.fact(fluent, arguments), value);
    }
}
