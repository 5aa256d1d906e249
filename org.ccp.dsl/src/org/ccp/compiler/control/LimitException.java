package org.ccp.compiler.control;

import java.util.function.Supplier;
import org.ccp.compiler.model.Span;

/** The input is past a stated limit. The message is meant for the user. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;

    public LimitException(String message, Span span) {
        super(message);
        this.span = span;
    }

    /** Runs the work. If it passes a limit and the exception has no span, the exception gets this span. */
    public static void locate(Span span, Runnable work) {
        locate(span, () -> {
            work.run();
            return span;
        });
    }

    /** As {@link #locate(Span, Runnable)}, for work with a result. */
    public static <T> T locate(Span span, Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitException limit) {
            throw limit.span.equals(Span.NONE) ? new LimitException(limit.getMessage(), span) : limit;
        }
    }

    public Span span() {
        return span;
    }
}
