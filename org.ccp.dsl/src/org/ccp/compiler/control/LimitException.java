package org.ccp.compiler.control;

import org.ccp.compiler.model.Span;

/** The input is past a stated limit. The message is meant for the user. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;

    public LimitException(String message, Span span) {
        super(message);
        this.span = span;
    }

    public Span span() {
        return span;
    }
}
