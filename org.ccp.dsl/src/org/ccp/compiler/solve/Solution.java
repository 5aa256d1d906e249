package org.ccp.compiler.solve;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.minimize.GroundCondition;

/**
 * What one action instance does, over numbered atoms.
 *
 * @param missingCondition the implicit precondition with the constraints on the next state left out
 * @param atomNumbers the atoms that it can change, ascending; {@code changes} says how each one changes
 * @param directAtoms the numbers of the atoms that its effects name
 * @param pending has the conditions that the changes lack
 */
record Solution(
        Feasibility status,
        GroundCondition implicitPrecondition,
        GroundCondition missingCondition,
        int[] atomNumbers,
        List<Change> changes,
        int[] directAtoms,
        Optional<PendingConditions> pending) {
    static final Solution NOT_EXECUTABLE = without(Feasibility.NOT_EXECUTABLE, GroundCondition.TRUE);
    static final Solution CONTRADICTORY = without(Feasibility.CONTRADICTORY, GroundCondition.TRUE);
    /** Stands for a faultless solution that is quicker to work out again than to keep. It must be told by identity. */
    static final Solution NOT_KEPT = faultless(new int[0], List.of(), new int[0]);

    Solution(
            Feasibility status,
            GroundCondition implicitPrecondition,
            GroundCondition missingCondition,
            int[] atomNumbers,
            List<Change> changes,
            int[] directAtoms) {
        this(status, implicitPrecondition, missingCondition, atomNumbers, changes, directAtoms, Optional.empty());
    }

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

    /** An instance that has a transition wherever its precondition holds. */
    static Solution faultless(int[] atomNumbers, List<Change> changes, int[] directAtoms) {
        return new Solution(
                Feasibility.HAS_TRANSITION,
                GroundCondition.TRUE,
                GroundCondition.TRUE,
                atomNumbers,
                changes,
                directAtoms);
    }

    boolean hasTransition() {
        return status == Feasibility.HAS_TRANSITION;
    }
}
