package org.ccp.compiler.result;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/** A cancellation that came while the compiler was working on an action. It lets a time-out say where the time went. */
public final class CancelledActionException extends CancellationException {
    private static final long serialVersionUID = 1L;

    private final transient Symbol action;
    private final transient Generalizer generalizer;

    private CancelledActionException(Symbol action, Generalizer generalizer) {
        this.action = action;
        this.generalizer = generalizer;
    }

    /** Runs work on an action. If a limit or a cancellation ends the work, the exception says which action it was. */
    public static <T> T during(Symbol action, Generalizer generalizer, Supplier<T> work) {
        try {
            return LimitException.locate(action.span(), work);
        } catch (CancellationException cancelled) {
            throw new CancelledActionException(action, generalizer);
        }
    }

    public Symbol action() {
        return action;
    }

    /**
     * The rules of a cycle that the action has to solve, if there is one. They are found only on this call, so an
     * ordinary cancellation costs nothing.
     */
    public List<Statement> cycle() {
        return generalizer.cycleFor(action);
    }
}
