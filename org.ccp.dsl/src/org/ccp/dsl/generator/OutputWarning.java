package org.ccp.dsl.generator;

import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Generalization.NoOperator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;

/** Tells the user that an output is right, but less general than was asked for. */
public record OutputWarning(String message, Span span) {
    public Diagnostic diagnosticIn(Analysis analysis) {
        return new Diagnostic(Code.NOT_GENERALIZED, message, span, analysis.model());
    }

    /** The warning that an action's instances are written in place of its operator. */
    static OutputWarning of(NoOperator none) {
        return new OutputWarning(
                none.action().name() + " has no general operator, so its instances are written: " + none.reason(),
                none.action().span());
    }
}
