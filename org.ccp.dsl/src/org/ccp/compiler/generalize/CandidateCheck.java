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
        ErrorSearch.Assurance induction = ErrorSearch.Assurance.PROVED;
        if (theory.support().isPresent()) {
            induction = search.run(assumptions, missed(group, candidate, anyOutcome, true), settled);
            if (induction != ErrorSearch.Assurance.PROVED && induction != ErrorSearch.Assurance.TESTED) {
                return induction;
            }
            missed(group, candidate, anyOutcome, false).forEach(miss -> assumptions.add(Propositions.not(miss)));
        }
        ErrorSearch.Assurance rest = search.run(assumptions, differences(group, candidate, anyOutcome), settled);
        return rest == ErrorSearch.Assurance.PROVED ? induction : rest;
    }

    /**
     * The ways in which the candidate can miss a change of a primitive atom. If causation is founded and it misses any,
     * then one of them is founded first, on nothing that the candidate misses. So it is enough to rule those out.
     *
     * @param firstOnly whether to give just the changes that could be the first
     */
    private List<Proposition> missed(
            Set<SignedFluent> group, NextState candidate, NextState anyOutcome, boolean firstOnly) {
        LiftedSupport.Counting covered = (signed, arguments) -> Propositions.and(
                anyOutcome.after(signed, arguments),
                group.contains(signed)
                        ? Propositions.or(signed.before(arguments), candidate.caused(signed, arguments))
                        : Propositions.TRUE);
        List<Proposition> misses = new ArrayList<>();
        for (SignedFluent signed : group) {
            for (Cause real : signed.isComplex() ? List.<Cause>of() : anyOutcome.causes(signed)) {
                Proposition first = firstOnly
                        ? Propositions.or(
                                Cause.anyAt(action.effects(signed), real.arguments()),
                                theory.support().orElseThrow().applies(signed, real.arguments(), anyOutcome, covered))
                        : Propositions.TRUE;
                misses.add(real.appliesWith(
                        Propositions.and(Obstructions.isMissed(signed, real, candidate.causes(signed)), first)));
            }
        }
        return misses;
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
