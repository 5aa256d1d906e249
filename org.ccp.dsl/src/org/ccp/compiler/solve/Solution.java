package org.ccp.compiler.solve;

import java.util.List;
import org.ccp.compiler.minimize.GroundCondition;

/**
 * What one action instance does, over numbered atoms.
 *
 * @param atomNumbers the atoms that it can change, ascending; {@code changes} says how each one changes
 * @param directAtoms the numbers of the atoms that its effects name
 */
record Solution(
        Feasibility status,
        GroundCondition implicitPrecondition,
        int[] atomNumbers,
        List<Change> changes,
        int[] directAtoms) {
    static final Solution NOT_EXECUTABLE = without(Feasibility.NOT_EXECUTABLE);
    static final Solution CONTRADICTORY = without(Feasibility.CONTRADICTORY);

    enum Feasibility {
        NOT_EXECUTABLE,
        CONTRADICTORY,
        HAS_TRANSITION
    }

    private static Solution without(Feasibility status) {
        return new Solution(status, GroundCondition.FALSE, new int[0], List.of(), new int[0]);
    }

    boolean hasTransition() {
        return status == Feasibility.HAS_TRANSITION;
    }
}
