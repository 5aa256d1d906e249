package org.ccp.compiler.completion;

import java.util.function.IntUnaryOperator;
import org.ccp.compiler.minimize.Formula;

/**
 * What an instance does to an atom that it can change: the strongest necessary and the weakest sufficient condition
 * of the atom's being true afterwards. They are one object unless the effect is indeterminate.
 */
record Change(Kind kind, Formula necessary, Formula sufficient) {
    static final Change ADD = new Change(Kind.ADD, Formula.TRUE, Formula.TRUE);
    static final Change DELETE = new Change(Kind.DELETE, Formula.FALSE, Formula.FALSE);

    enum Kind {
        ADD,
        DELETE,
        CONDITIONAL,
        INDETERMINATE
    }

    Change renamed(IntUnaryOperator renaming) {
        if (kind == Kind.ADD || kind == Kind.DELETE) {
            return this;
        }
        Formula renamed = necessary.renamed(renaming);
        return new Change(kind, renamed, kind == Kind.CONDITIONAL ? renamed : sufficient.renamed(renaming));
    }
}
