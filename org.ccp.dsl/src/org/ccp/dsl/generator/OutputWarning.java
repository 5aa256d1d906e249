package org.ccp.dsl.generator;

import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Generalization.NoOperator;

/** Tells the user that an output is right, but less general than was asked for. */
public record OutputWarning(String message, Span span) {
    /** The diagnostic code of every such warning. */
    public static final String CODE = "not-generalized";

    /** The warning that an action's instances are written in place of its operator. */
    static OutputWarning of(NoOperator none) {
        return new OutputWarning(
                none.action().name() + " has no general operator, so its instances are written: " + none.reason(),
                none.action().span());
    }
}
