package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Prover;

/** Checks that the candidate causes for a cycle of rules describe every transition that an action can have. */
final class CandidateCheck {
    private final LiftedTheory theory;
    private final LiftedAction action;
    private final Effort unfolding;
    private final Effort proving;
    private final Effort testing;

    enum Outcome {
        PROVED,
        TESTED,
        WRONG,
        UNDECIDED
    }

    CandidateCheck(LiftedTheory theory, LiftedAction action, Effort unfolding, Cancellation cancellation) {
        this.unfolding = unfolding;
        this.theory = theory;
        this.action = action;
        proving = new Effort(WorkBounds.PROVING, cancellation);
        testing = new Effort(WorkBounds.PROVING, cancellation);
    }

    /**
     * @param open the signed fluents whose causes are not known yet, the group's among them
     * @param onCycles those whose causes were found as candidates, and so do not follow the rules by construction
     * @param settled whether unfolding the cycle once more changes nothing. A candidate that is not settled is a guess,
     *     which small sizes may well fail to expose, so it is not tested.
     */
    Outcome compare(
            Set<SignedFluent> group,
            NextState candidate,
            Set<SignedFluent> open,
            Set<SignedFluent> onCycles,
            boolean settled) {
        NextState anyOutcome = anyOutcome(candidate, open);
        List<Proposition> obstructions = Obstructions.of(
                theory, action, anyOutcome, signed -> !open.contains(signed) && !onCycles.contains(signed));
        List<Proposition> assumptions = new ArrayList<>(action.givens());
        obstructions.forEach(obstruction -> assumptions.add(Propositions.not(obstruction)));
        Prover prover = theory.prover(assumptions, proving);
        List<Proposition> undecided = new ArrayList<>();
        for (Proposition difference : differences(group, candidate, anyOutcome)) {
            Prover.Answer answer = prover.ask(difference);
            if (answer == Prover.Answer.POSSIBLE) {
                return Outcome.WRONG;
            }
            if (answer == Prover.Answer.UNKNOWN) {
                undecided.add(difference);
            }
        }
        if (undecided.isEmpty()) {
            return Outcome.PROVED;
        }
        return settled ? test(Propositions.or(undecided), theory.prover(assumptions, testing)) : Outcome.UNDECIDED;
    }

    /** Lets each open fluent end as an unknown relation says. Without obstructions, that is any transition's outcome. */
    private NextState anyOutcome(NextState known, Set<SignedFluent> open) {
        Map<PredicateSymbol, PredicateSymbol> unknowns = new HashMap<>();
        Map<SignedFluent, List<Cause>> causes = new HashMap<>();
        for (SignedFluent signed : open) {
            PredicateSymbol unknown = unknowns.computeIfAbsent(signed.fluent(), PredicateSymbol::unknownTwin);
            Proposition ends = Propositions.signed(Propositions.fact(unknown, unknown.parameters()), signed.value());
            causes.put(signed, List.of(new Cause(unknown.parameters(), unknown.parameters(), ends)));
        }
        return new NextState(signed -> open.contains(signed) ? causes.get(signed) : known.causes(signed), unfolding);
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

    private Outcome test(Proposition difference, Prover prover) {
        for (List<Individual> objects : new TestSizes(theory).objects()) {
            Prover.Answer answer = prover.askAmong(objects, difference);
            if (answer != Prover.Answer.IMPOSSIBLE) {
                return answer == Prover.Answer.POSSIBLE ? Outcome.WRONG : Outcome.UNDECIDED;
            }
        }
        return Outcome.TESTED;
    }
}
