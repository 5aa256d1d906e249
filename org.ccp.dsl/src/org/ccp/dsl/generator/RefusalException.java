package org.ccp.dsl.generator;

import org.ccp.compiler.model.Span;

/** A format cannot express the domain. It is thrown before anything is written, and its message is for the user. */
public final class RefusalException extends RuntimeException {
    /** The diagnostic code of every refusal. */
    public static final String CODE = "cannot-export";

    private static final long serialVersionUID = 1L;

    private final transient Span span;

    public RefusalException(String message, Span span) {
        super(message);
        this.span = span;
    }

    /** What the format cannot express. */
    public Span span() {
        return span;
    }
}
