package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;

/**
 * The ways in which a {@link NextState} can fail to be the outcome of a transition. If the state is such an outcome, no
 * obstruction holds. Conversely, if none holds, the state obeys every effect, rule and constraint, and each of its changes has a
 * cause.
 */
final class Obstructions {
    private final LiftedTheory theory;
    private final LiftedAction action;
    private final NextState next;
    private final Set<Proposition> found = new LinkedHashSet<>();

    private Obstructions(LiftedTheory theory, LiftedAction action, NextState next) {
        this.theory = theory;
        this.action = action;
        this.next = next;
    }

    /** @param unfolded whether a signed fluent's causes are its effects and rules by construction */
    static List<Proposition> of(
            LiftedTheory theory, LiftedAction action, NextState next, Predicate<SignedFluent> unfolded) {
        Obstructions obstructions = new Obstructions(theory, action, next);
        for (SignedFluent signed : theory.signedFluents()) {
            if (theory.isDerived(signed)) {
                continue;
            }
            // A definition that was unfolded both ways cannot contradict itself.
            if (!(signed.isComplex() && unfolded.test(signed) && unfolded.test(signed.opposite()))) {
                obstructions.addContradictions(signed);
            }
            if (!unfolded.test(signed)) {
                obstructions.addMismatches(signed);
            }
        }
        theory.violations().forEach(violation -> obstructions.add(next.newly(violation, true)));
        return List.copyOf(obstructions.found);
    }

    /** Adds the cases in which an effect or a rule gives an atom the value, while a cause gives it the other. */
    private void addContradictions(SignedFluent signed) {
        for (Cause contrary : next.causes(signed.opposite())) {
            add(contrary.appliesWith(Cause.anyAt(action.effects(signed), contrary.arguments())));
            for (LiftedLaw law : theory.laws(signed)) {
                add(contrary.appliesWith(next.after(law.cause().at(contrary.arguments()))));
            }
        }
    }

    /** Adds the cases in which the causes contradict their opposites, or differ from the effects and rules. */
    private void addMismatches(SignedFluent signed) {
        List<Cause> stated = new ArrayList<>(action.effects(signed));
        stated.addAll(next.causesByLaws(theory.laws(signed)));
        for (Cause cause : stated) {
            add(cause.appliesWith(isMissed(signed, cause, next.causes(signed))));
        }
        for (Cause cause : next.causes(signed)) {
            add(cause.appliesWith(isMissed(signed, cause, stated)));
            add(cause.appliesWith(next.caused(signed.opposite(), cause.arguments())));
        }
    }

    /** Holds if the cause changes an atom that the others do not. */
    static Proposition isMissed(SignedFluent signed, Cause cause, List<Cause> others) {
        return Propositions.and(
                signed.opposite().before(cause.arguments()), Propositions.not(Cause.anyAt(others, cause.arguments())));
    }

    private void add(Proposition obstruction) {
        found.addAll(obstruction.disjuncts());
    }
}
