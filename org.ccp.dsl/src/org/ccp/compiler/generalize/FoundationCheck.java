package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.result.Generalization.NoOperator;

/**
 * Proves that the changes which a derivation found are founded. Unfolding alone does not ensure that, since a later
 * round may overrule the literal on which an earlier round built.
 */
final class FoundationCheck {
    /** A change must follow from the effects and from what stays by a chain of at most so many rules of its cycle. */
    private static final int LONGEST_CHAIN = 4;

    private final LiftedSupport support;
    private final LiftedAction action;
    private final ErrorSearch search;
    private final Effort effort;

    FoundationCheck(LiftedTheory theory, LiftedAction action, Cancellation cancellation) {
        this.support = theory.support().orElseThrow();
        this.action = action;
        search = new ErrorSearch(theory, cancellation);
        effort = new Effort(WorkBounds.UNFOLDING, cancellation);
    }

    /** Throws unless the changes are founded wherever none of the obstructions holds. */
    void require(Function<SignedFluent, List<Cause>> causes, Set<SignedFluent> rising, List<Proposition> obstructions)
            throws NoOperatorException {
        List<Proposition> assumptions = new ArrayList<>(action.givens());
        obstructions.forEach(obstruction -> assumptions.add(Propositions.not(obstruction)));
        NextState next = new NextState(causes, effort);
        for (Set<SignedFluent> cycle : support.cycles()) {
            List<SignedFluent> members = cycle.stream().filter(rising::contains).toList();
            if (!members.isEmpty() && !isFounded(members, next, assumptions)) {
                throw new NoOperatorException(
                        new NoOperator(action.declaration(), NoOperator.Hindrance.UNFOUNDED, support.ruleOf(cycle)));
            }
        }
    }

    private boolean isFounded(List<SignedFluent> members, NextState next, List<Proposition> assumptions) {
        try {
            for (int length = 1; length <= LONGEST_CHAIN; length++) {
                List<Proposition> unfounded = new ArrayList<>();
                for (SignedFluent signed : members) {
                    for (Cause cause : next.causes(signed)) {
                        unfounded.add(cause.appliesWith(
                                Propositions.not(within(length, signed, cause.arguments(), members, next))));
                    }
                }
                if (search.run(assumptions, unfounded, false) == ErrorSearch.Assurance.PROVED) {
                    return true;
                }
            }
            return false;
        } catch (Effort.ExhaustedException tooLong) {
            return false;
        }
    }

    /** Holds if the literal, should it hold afterwards, is founded by a chain of at most this length. */
    private Proposition within(
            int length, SignedFluent signed, List<Individual> arguments, List<SignedFluent> members, NextState next) {
        Proposition byRule = length == 0
                ? Propositions.FALSE
                : support.applies(
                        signed,
                        arguments,
                        next,
                        (needed, terms) -> Propositions.and(
                                next.after(needed, terms),
                                members.contains(needed)
                                        ? within(length - 1, needed, terms, members, next)
                                        : Propositions.TRUE));
        effort.spend(byRule.size());
        return Propositions.or(signed.before(arguments), Cause.anyAt(action.effects(signed), arguments), byRule);
    }
}
