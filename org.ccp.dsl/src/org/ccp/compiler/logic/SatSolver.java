package org.ccp.compiler.logic;

import org.ccp.compiler.control.Cancellation;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.NegativeLiteralSelectionStrategy;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** An incremental solver over DIMACS literals. This is the only class that uses Sat4j. */
final class SatSolver {
    private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newGlucose21();
    private boolean contradictory;

    /** A solver that tries {@code false} first gives sparse models; one that does not is better at hard problems. */
    SatSolver(boolean falseFirst, Cancellation cancellation) {
        if (falseFirst) {
            solver.getOrder().setPhaseSelectionStrategy(new NegativeLiteralSelectionStrategy());
        }
        // The time-out is given in conflicts, because one in seconds would start a timer thread for every call.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(new Watch(cancellation));
    }

    int newVariable() {
        return solver.nextFreeVarId(true);
    }

    void addClause(int... dimacsLiterals) {
        try {
            solver.addClause(new VecInt(dimacsLiterals));
        } catch (ContradictionException emptyClause) {
            contradictory = true;
        }
    }

    boolean solve(int... dimacsAssumptions) {
        try {
            return !contradictory && solver.isSatisfiable(new VecInt(dimacsAssumptions));
        } catch (TimeoutException exhausted) {
            throw new IllegalStateException("The solver gave up after 2^31 conflicts", exhausted);
        }
    }

    /** The variable's value in the model of the last successful call. */
    boolean value(int dimacsVariable) {
        return solver.model(dimacsVariable);
    }

    private static final class Watch extends SearchListenerAdapter<ISolverService> {
        private static final long serialVersionUID = 1L;
        private static final int STEPS_BETWEEN_CHECKS = 128;

        private final transient Cancellation cancellation;
        private int steps;

        Watch(Cancellation cancellation) {
            this.cancellation = cancellation;
        }

        @Override
        public void beginLoop() {
            if (++steps % STEPS_BETWEEN_CHECKS == 0) {
                cancellation.check();
            }
        }
    }
}
