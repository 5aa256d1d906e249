package org.ccp.compiler.solve;

import java.util.function.IntUnaryOperator;
import org.ccp.compiler.minimize.GroundCondition;

/**
 * What an instance does to an atom that it can change: the strongest necessary and the weakest sufficient condition
 * of the atom's being true afterwards. They are one object unless the effect is indeterminate.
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

    Change renamed(IntUnaryOperator renaming) {
        if (kind == ChangeKind.ADD || kind == ChangeKind.DELETE) {
            return this;
        }
        GroundCondition renamed = necessary.renamed(renaming);
        return new Change(kind, renamed, kind == ChangeKind.CONDITIONAL ? renamed : sufficient.renamed(renaming));
    }
}
