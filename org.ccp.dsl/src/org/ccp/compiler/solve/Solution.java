package org.ccp.compiler.solve;

import java.util.List;
import org.ccp.compiler.minimize.GroundCondition;

/**
 * What one action instance does, over numbered atoms.
 *
 * @param missingCondition the implicit precondition with the constraints on the next state left out
 * @param atomNumbers the atoms that it can change, ascending; {@code changes} says how each one changes
 * @param directAtoms the numbers of the atoms that its effects name
 */
record Solution(
        Feasibility status,
        GroundCondition implicitPrecondition,
        GroundCondition missingCondition,
        int[] atomNumbers,
        List<Change> changes,
        int[] directAtoms) {
    static final Solution NOT_EXECUTABLE = without(Feasibility.NOT_EXECUTABLE, GroundCondition.TRUE);
    static final Solution CONTRADICTORY = without(Feasibility.CONTRADICTORY, GroundCondition.TRUE);

    enum Feasibility {
        NOT_EXECUTABLE,
        CONTRADICTORY,
        /** The effects and rules have outcomes, but each breaks a constraint. */
        FORBIDDEN,
        HAS_TRANSITION
    }

    static Solution without(Feasibility status, GroundCondition missingCondition) {
        return new Solution(status, GroundCondition.FALSE, missingCondition, new int[0], List.of(), new int[0]);
    }

    boolean hasTransition() {
        return status == Feasibility.HAS_TRANSITION;
    }
}
