package org.ccp.dsl.formats.common;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;

/** A format cannot express the domain. It is thrown before anything is written, and its message is for the user. */
public final class RefusalException extends RuntimeException {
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

    public Diagnostic diagnosticIn(Analysis analysis) {
        return new Diagnostic(Code.CANNOT_EXPORT, getMessage(), span, analysis.model());
    }
}
