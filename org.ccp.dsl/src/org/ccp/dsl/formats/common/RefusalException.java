package org.ccp.dsl.formats.common;

import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;

/** A format cannot express the domain. It is thrown before anything is written, and its message is for the user. */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;

    private final Code code;
    private final transient List<Diagnostic.Related> notes;

    public RefusalException(String message, Span span) {
        this(Code.CANNOT_EXPORT, message, span, List.of());
    }

    RefusalException(Code code, String message, Span span, List<Diagnostic.Related> notes) {
        super(message);
        this.code = code;
        this.span = span;
        this.notes = notes;
    }

    /** What the format cannot express. */
    public Span span() {
        return span;
    }

    public Diagnostic diagnosticIn(Analysis analysis) {
        return new Diagnostic(code, getMessage(), span, analysis.model()).withRelated(notes);
    }
}
