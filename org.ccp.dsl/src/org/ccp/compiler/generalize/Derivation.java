package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Prover;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Generalization.NoOperator;

/** Finds the causes of all that one action changes, from its direct effects through the rules and definitions. */
final class Derivation {
    /** A cycle that is still changing after so many rounds of unfolding is taken to be a real recursion. */
    private static final int MOST_ROUNDS = 8;

    private final LiftedTheory theory;
    private final RuleGraph graph;
    private final LiftedAction action;
    private final Set<SignedFluent> rising;
    private final Map<SignedFluent, List<Cause>> solved = new HashMap<>();
    private final Set<SignedFluent> onCycles = new HashSet<>();
    private final Effort unfolding;
    private final NextState next;
    private final Prover prover;
    private final CandidateCheck check;
    private final Cancellation cancellation;
    private Optional<Statement> unproved = Optional.empty();

    /**
     * Prepares the derivation for one action.
     *
     * @param rising the signed fluents that the action may make rise
     */
    Derivation(
            LiftedTheory theory,
            RuleGraph graph,
            LiftedAction action,
            Set<SignedFluent> rising,
            Cancellation cancellation) {
        this.theory = theory;
        this.graph = graph;
        this.action = action;
        this.rising = rising;
        this.cancellation = cancellation;
        boolean reachesRule = rising.stream()
                .anyMatch(head ->
                        !head.isComplex() && !graph.activeLaws(head, rising).isEmpty());
        unfolding = new Effort(reachesRule ? WorkBounds.UNFOLDING : Long.MAX_VALUE, cancellation);
        next = new NextState(this::knownCauses, unfolding);
        prover = theory.prover(action.givens(), new Effort(WorkBounds.SHORTENING, cancellation));
        check = new CandidateCheck(theory, action, cancellation);
    }

    private List<Cause> knownCauses(SignedFluent signed) {
        if (!rising.contains(signed)) {
            return List.of();
        }
        if (theory.isDerived(signed)) {
            throw new DerivedValueException(signed);
        }
        return solved.get(signed);
    }

    /** Thrown when the new value of a derived fluent is needed, which no formula about the old state may give. */
    private static final class DerivedValueException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient SignedFluent derived;

        DerivedValueException(SignedFluent derived) {
            this.derived = derived;
        }
    }

    /** Solves every rising fluent, and returns the ways in which the action can have no transition. */
    List<Proposition> run() throws NoOperatorException {
        Set<SignedFluent> atWork = rising;
        try {
            for (RuleGraph.FluentGroup group : graph.inOrderOfNeed(rising)) {
                atWork = group.members();
                if (group.cyclic()) {
                    solveCycle(group.members());
                } else {
                    group.members().stream()
                            .filter(signed -> !theory.isDerived(signed))
                            .forEach(signed -> solved.put(signed, unfold(signed)));
                }
            }
            List<Proposition> obstructions =
                    Obstructions.of(theory, action, next, signed -> !onCycles.contains(signed));
            if (theory.support().isPresent()) {
                new FoundationCheck(theory, action, cancellation).require(this::knownCauses, rising, obstructions);
            }
            return obstructions;
        } catch (DerivedValueException needed) {
            throw new NoOperatorException(new NoOperator(
                    action.declaration(), NoOperator.Hindrance.DERIVED, theory.definition(needed.derived)));
        } catch (Effort.ExhaustedException tooLong) {
            throw failure(NoOperator.Hindrance.TOO_LONG, graph.ruleOf(atWork).isPresent() ? atWork : rising);
        }
    }

    /** In any transition, the causes cover each atom that gets the value, and apply only to atoms that end with it. */
    List<Cause> causes(SignedFluent signed) {
        return next.causes(signed);
    }

    /** A rule of a cycle whose causes could only be tested. */
    Optional<Statement> unproved() {
        return unproved;
    }

    private List<Cause> unfold(SignedFluent head) {
        List<Cause> causes = new ArrayList<>(action.effects(head));
        for (Cause cause : next.causesByLaws(graph.activeLaws(head, rising))) {
            Proposition condition = cause.condition();
            if (onCycles.contains(head)) {
                // A direct effect holds in every transition. Say so, or unfolding the cycle could undo the effect in an
                // intermediate round.
                Proposition overruled = Cause.anyAt(action.effects(head.opposite()), cause.arguments());
                condition = Propositions.or(condition.disjuncts().stream()
                        .map(one -> Propositions.and(one, Propositions.not(overruled)))
                        .toList());
            }
            cause.when(condition).cases().forEach(causes::add);
        }
        return CauseShortener.shorten(head, causes, arguments -> Cause.anyAt(causes, arguments), action, prover);
    }

    private void solveCycle(Set<SignedFluent> group) throws NoOperatorException {
        Set<SignedFluent> open = new HashSet<>(rising);
        open.removeAll(solved.keySet());
        onCycles.addAll(group);
        group.forEach(signed -> solved.put(signed, List.of()));
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            settled = unfoldOnceMore(group);
        }
        switch (check.compare(group, next, open, onCycles, settled)) {
            case PROVED -> {}
            case TESTED -> unproved = unproved.or(() -> graph.ruleOf(group));
            case WRONG -> throw failure(
                    settled ? NoOperator.Hindrance.OPEN_CYCLE : NoOperator.Hindrance.RECURSION, group);
            case UNDECIDED -> throw failure(
                    settled ? NoOperator.Hindrance.UNTESTED : NoOperator.Hindrance.RECURSION, group);
        }
    }

    /** Unfolds each member of the group again, and returns whether the causes stayed as they were. */
    private boolean unfoldOnceMore(Set<SignedFluent> group) {
        boolean settled = true;
        for (SignedFluent signed : group) {
            List<Cause> causes = unfold(signed);
            List<Individual> anyAtom =
                    signed.fluent().parameters().stream().map(Individual::fresh).toList();
            Proposition alike = Propositions.iff(next.caused(signed, anyAtom), Cause.anyAt(causes, anyAtom));
            if (!prover.rulesOut(anyAtom, Propositions.not(alike))) {
                solved.put(signed, causes);
                settled = false;
            }
        }
        return settled;
    }

    private NoOperatorException failure(NoOperator.Hindrance reason, Set<SignedFluent> group) {
        return new NoOperatorException(
                new NoOperator(action.declaration(), reason, graph.ruleOf(group).orElseThrow()));
    }
}
