package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;

/**
 * Checks that a cycle of rules changes nothing unless something outside it sets it off. That does not depend on the
 * action, so it is done once for all actions that do not reach the cycle. Safe to use from any thread.
 */
final class IdleCycles {
    private final LiftedTheory theory;
    private final Map<Set<SignedFluent>, ErrorSearch.Assurance> outcomes = new ConcurrentHashMap<>();

    IdleCycles(LiftedTheory theory) {
        this.theory = theory;
    }

    ErrorSearch.Assurance check(Set<SignedFluent> cycle, Cancellation cancellation) {
        if (!outcomes.containsKey(cycle)) {
            outcomes.putIfAbsent(cycle, search(cycle, cancellation));
        }
        return outcomes.get(cycle);
    }

    /**
     * Lets only the cycle's members change. An action may also make other literals of the rules false, but that only
     * makes it harder for the cycle to fire, so it can be ignored.
     */
    private ErrorSearch.Assurance search(Set<SignedFluent> cycle, Cancellation cancellation) {
        NextState next =
                new NextState(signed -> List.of(), new Effort(WorkBounds.UNFOLDING, cancellation)).withUnknown(cycle);
        List<Proposition> supported = new ArrayList<>();
        List<Proposition> changes = new ArrayList<>();
        try {
            for (SignedFluent signed : cycle) {
                List<Cause> stated = next.causesByLaws(theory.laws(signed));
                for (Cause any : next.causes(signed)) {
                    supported.add(Propositions.not(any.appliesWith(Obstructions.isMissed(signed, any, stated))));
                    changes.add(any.appliesWith(Obstructions.isMissed(signed, any, List.of())));
                }
            }
        } catch (Effort.ExhaustedException tooLong) {
            return ErrorSearch.Assurance.UNDECIDED;
        }
        return new ErrorSearch(theory, cancellation).run(supported, changes, true);
    }
}
