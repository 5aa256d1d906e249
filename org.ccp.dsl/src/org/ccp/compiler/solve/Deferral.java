package org.ccp.compiler.solve;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CancelledActionException;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalizer;
import org.ccp.compiler.reuse.Reuse;

/** Chooses the actions whose instances need not be solved for the sake of the diagnostics. */
public final class Deferral {
    /** To solve more instances than this, even by substitution, is a delay that the author of an action notices. */
    private static final int MANY_INSTANCES = 20_000;

    /** The counting stops just past {@link #MANY_INSTANCES}. */
    private record CandidateCount(int count) {}

    private Deferral() {}

    /**
     * The actions that are proved to have exactly one transition wherever their preconditions hold, among those for
     * which the purpose makes a proof worth trying.
     */
    public static Set<Symbol> faultless(
            Purpose purpose, Semantics semantics, Generalizer generalizer, Reuse reuse, Cancellation cancellation) {
        List<Symbol> tried = semantics.actions().stream()
                .filter(action -> switch (purpose) {
                    case INSTANCES -> false;
                    case DIAGNOSTICS -> CancelledActionException.during(
                            action.signature().symbol(),
                            generalizer,
                            () -> isLarge(action, semantics, reuse, cancellation));
                    case GENERAL_OPERATORS -> true;
                })
                .map(action -> action.signature().symbol())
                .toList();
        return tried.isEmpty()
                ? Set.of()
                : generalizer.generalizeAll(tried, cancellation).stream()
                        .filter(result -> result instanceof LiftedOperator operator
                                && operator.evidence().isProved()
                                && operator.implicitPrecondition().equals(Expression.TRUE))
                        .map(Generalization::action)
                        .collect(Collectors.toSet());
    }

    /** The actions that are not large stay within the limit on instances together. */
    private static boolean isLarge(GroundAction action, Semantics semantics, Reuse reuse, Cancellation cancellation) {
        long share = Limit.INSTANCES.most() / semantics.actions().size();
        CandidateCount candidates = reuse.get(
                action.signature().symbol(),
                CandidateCount.class,
                () -> new CandidateCount(action.countCandidates(MANY_INSTANCES + 1, cancellation)));
        return candidates.count() > Math.min(MANY_INSTANCES, share);
    }
}
