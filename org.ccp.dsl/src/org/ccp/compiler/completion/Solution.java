package org.ccp.compiler.completion;

import java.util.List;
import org.ccp.compiler.minimize.Formula;

/**
 * What one action instance does, over numbered atoms.
 *
 * @param atoms those that it can change, ascending; {@code changes} says how
 * @param direct the atoms that its effects name
 */
record Solution(Status status, Formula implicitPrecondition, int[] atoms, List<Change> changes, int[] direct) {
    static final Solution NOT_EXECUTABLE = without(Status.NOT_EXECUTABLE);
    static final Solution CONTRADICTORY = without(Status.CONTRADICTORY);

    enum Status {
        NOT_EXECUTABLE,
        CONTRADICTORY,
        HAS_TRANSITION
    }

    private static Solution without(Status status) {
        return new Solution(status, Formula.FALSE, new int[0], List.of(), new int[0]);
    }

    boolean hasTransition() {
        return status == Status.HAS_TRANSITION;
    }
}
