package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;

/** Checks that the candidate causes for a cycle of rules describe every transition that an action can have. */
final class CandidateCheck {
    private final LiftedTheory theory;
    private final LiftedAction action;
    private final ErrorSearch search;

    CandidateCheck(LiftedTheory theory, LiftedAction action, Cancellation cancellation) {
        this.theory = theory;
        this.action = action;
        search = new ErrorSearch(theory, cancellation);
    }

    /**
     * Compares the candidate causes of the group with the outcome of an arbitrary transition.
     *
     * @param open the signed fluents whose causes are not known yet, including the group's
     * @param onCycles the signed fluents whose causes are candidates, and so may not follow the rules
     * @param settled whether unfolding the cycle once more changes nothing. If not, the candidate is a guess. Tests at
     *     small sizes may well miss its errors, so it is not tested.
     */
    ErrorSearch.Assurance compare(
            Set<SignedFluent> group,
            NextState candidate,
            Set<SignedFluent> open,
            Set<SignedFluent> onCycles,
            boolean settled) {
        // As long as no obstruction holds, this stands for the outcome of any transition.
        NextState anyOutcome = candidate.withUnknown(open);
        List<Proposition> assumptions = new ArrayList<>(action.givens());
        Obstructions.of(theory, action, anyOutcome, signed -> !open.contains(signed) && !onCycles.contains(signed))
                .forEach(obstruction -> assumptions.add(Propositions.not(obstruction)));
        return search.run(assumptions, differences(group, candidate, anyOutcome), settled);
    }

    private static List<Proposition> differences(Set<SignedFluent> group, NextState candidate, NextState anyOutcome) {
        List<Proposition> differences = new ArrayList<>();
        for (SignedFluent signed : group) {
            for (Cause real : anyOutcome.causes(signed)) {
                differences.add(real.appliesWith(Obstructions.isMissed(signed, real, candidate.causes(signed))));
            }
            for (Cause claimed : candidate.causes(signed)) {
                differences.add(claimed.appliesWith(anyOutcome.after(signed.opposite(), claimed.arguments())));
            }
        }
        return differences;
    }
}
