package org.ccp.compiler.result;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/**
 * Derives operators with parameters (section 6 of the paper). It runs the solver, and is safe to use from any thread.
 */
public interface Generalizer {
    DomainClass domainClass();

    /** Computed once for each action. */
    Generalization generalize(Symbol action, Cancellation cancellation);

    /** The results in the order of the actions, which are worked on side by side. */
    List<Generalization> generalizeAll(List<Symbol> actions, Cancellation cancellation);

    /**
     * The rules of a cycle that the description's own objects and facts close. A cycle that the action reaches is
     * preferred.
     */
    List<Statement> cycleFor(Symbol action);
}
