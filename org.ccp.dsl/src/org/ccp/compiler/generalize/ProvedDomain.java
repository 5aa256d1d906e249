package org.ccp.compiler.generalize;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Sorts;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/** A description all of whose actions have proved operators, for proofs about its transitions at every size. */
public final class ProvedDomain {
    private final LiftedTheory theory;
    private final List<ProvedAction> actions;

    private ProvedDomain(Description description, List<LiftedOperator> operators) {
        theory = new LiftedTheory(description);
        actions = operators.stream()
                .map(operator -> new ProvedAction(theory, operator))
                .toList();
    }

    /** Empty if some action has no operator that is proved without a premise. */
    public static Optional<ProvedDomain> of(Description description, Cancellation cancellation) {
        List<Symbol> actions = description.symbols(Symbol.Category.ACTION);
        List<LiftedOperator> proved = new ProvingGeneralizer(description, fluent -> true)
                .generalizeAll(actions, cancellation).stream()
                        .filter(LiftedOperator.class::isInstance)
                        .map(LiftedOperator.class::cast)
                        .filter(operator -> operator.evidence().isProved()
                                && operator.evidence().premises().isEmpty())
                        .toList();
        return proved.size() == actions.size() ? Optional.of(new ProvedDomain(description, proved)) : Optional.empty();
    }

    public Description description() {
        return theory.description();
    }

    public Sorts sorts() {
        return theory.reader().sorts();
    }

    public List<ProvedAction> actions() {
        return actions;
    }

    /** Holds in the states that break the rule, which need not be one of the description's. */
    public Proposition violation(Statement.Rule rule) {
        return theory.lawReader().rule(rule).violation();
    }

    /** Holds in the states where a primitive fluent differs from the body. */
    public Proposition violation(Statement.Definition definition) {
        return Propositions.or(
                theory.lawReader().definition(definition, true).violation(),
                theory.lawReader().definition(definition, false).violation());
    }

    /**
     * Whether it is proved that, from each legal state of this description, the other has the same transitions. Both
     * must declare the same fluents and actions, though a fluent may be complex in only one.
     */
    public boolean agreesWith(ProvedDomain other, Cancellation cancellation) {
        return Workers.map(actions.size(), index -> actions.get(index)
                        .agreesWith(other.actions.get(index).operator(), cancellation))
                .stream()
                .allMatch(Boolean::booleanValue);
    }
}
