package org.ccp.dsl.syntax;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;

/** Why a statement cannot be read: it is malformed, or past a limit. */
public record SyntaxFault(Code code, String message, Span span, Detail detail) {
    /** Abandons the statement that has the fault. */
    static final class Raised extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient SyntaxFault fault;

        Raised(SyntaxFault fault) {
            super(fault.message(), null, false, false);
            this.fault = fault;
        }

        SyntaxFault fault() {
            return fault;
        }
    }

    static Raised raise(String message, Span span, Detail detail) {
        return new Raised(new SyntaxFault(Code.SYNTAX, message, span, detail));
    }
}
