package org.ccp.dsl.generator;

import org.ccp.compiler.model.Span;

/** Tells the user that an output is right, but less general than was asked for. */
public record OutputWarning(String message, Span span) {
    /** The diagnostic code of every such warning. */
    public static final String CODE = "not-generalized";
}
