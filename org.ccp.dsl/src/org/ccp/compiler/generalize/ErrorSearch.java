package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Prover;

/** Shows that a candidate has none of some errors: by a proof if it can, and otherwise by tests at small sizes. */
final class ErrorSearch {
    private final LiftedTheory theory;
    private final Effort proving;
    private final Effort testing;

    enum Assurance {
        PROVED,
        TESTED,
        WRONG,
        UNDECIDED
    }

    /** All runs of this object share one bound on their work. */
    ErrorSearch(LiftedTheory theory, Cancellation cancellation) {
        this.theory = theory;
        proving = new Effort(WorkBounds.PROVING, cancellation);
        testing = new Effort(WorkBounds.PROVING, cancellation);
    }

    /** @param errors formulas, none of which may hold in a legal state that satisfies the assumptions */
    Assurance run(List<Proposition> assumptions, List<Proposition> errors, boolean mayTest) {
        Prover prover = theory.prover(assumptions, proving);
        List<Proposition> undecided = new ArrayList<>();
        for (Proposition error : errors) {
            Prover.Possibility answer = prover.ask(error);
            if (answer == Prover.Possibility.POSSIBLE) {
                return Assurance.WRONG;
            }
            if (answer == Prover.Possibility.UNKNOWN) {
                undecided.add(error);
            }
        }
        if (undecided.isEmpty()) {
            return Assurance.PROVED;
        }
        return mayTest ? test(Propositions.or(undecided), theory.prover(assumptions, testing)) : Assurance.UNDECIDED;
    }

    private Assurance test(Proposition error, Prover prover) {
        for (List<Individual> objects : new TestSizes(theory).objects()) {
            Prover.Possibility answer = prover.askAmong(objects, error);
            if (answer != Prover.Possibility.IMPOSSIBLE) {
                return answer == Prover.Possibility.POSSIBLE ? Assurance.WRONG : Assurance.UNDECIDED;
            }
        }
        return Assurance.TESTED;
    }
}
