package org.ccp.compiler.generalize;

import org.ccp.compiler.result.Generalization.NoOperator;

/** Ends the search for an action's operator. */
final class NoOperatorException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient NoOperator result;

    NoOperatorException(NoOperator result) {
        super(null, null, false, false);
        this.result = result;
    }

    NoOperator result() {
        return result;
    }
}
