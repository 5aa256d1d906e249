package org.ccp.compiler.solve;

import java.util.function.IntUnaryOperator;
import org.ccp.compiler.minimize.GroundCondition;

/**
 * What an instance does to an atom that it can change. It holds the strongest necessary and the weakest sufficient
 * condition for the atom to be true afterwards. The two are the same Java object unless the effect is indeterminate.
 * A condition is null if it has not been written: it is left to {@link PendingConditions}, or was too long for them.
 */
record Change(ChangeKind kind, GroundCondition necessary, GroundCondition sufficient) {
    static final Change ADD = new Change(ChangeKind.ADD, GroundCondition.TRUE, GroundCondition.TRUE);
    static final Change DELETE = new Change(ChangeKind.DELETE, GroundCondition.FALSE, GroundCondition.FALSE);

    enum ChangeKind {
        ADD,
        DELETE,
        CONDITIONAL,
        INDETERMINATE
    }

    Change renamed(IntUnaryOperator atomMapping) {
        if (kind == ChangeKind.ADD || kind == ChangeKind.DELETE) {
            return this;
        }
        GroundCondition renamed = renamed(necessary, atomMapping);
        return new Change(kind, renamed, kind == ChangeKind.CONDITIONAL ? renamed : renamed(sufficient, atomMapping));
    }

    private static GroundCondition renamed(GroundCondition condition, IntUnaryOperator atomMapping) {
        return condition == null ? null : condition.renamed(atomMapping);
    }

    boolean isWritten() {
        return necessary != null && sufficient != null;
    }
}
