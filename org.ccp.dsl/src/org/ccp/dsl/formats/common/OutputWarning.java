package org.ccp.dsl.formats.common;

import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalization.NoOperator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;

/** Warns the user that an output falls short of what was asked for. */
public record OutputWarning(Code code, String message, Span span) {
    public Diagnostic diagnosticIn(Analysis analysis) {
        return new Diagnostic(code, message, span, analysis.model());
    }

    /** The warning that an action's operator is not proved, or that its instances are written in place of one. */
    public static Optional<OutputWarning> about(Generalization result, Analysis analysis) {
        Symbol action = result.action();
        if (result instanceof NoOperator none) {
            return Optional.of(new OutputWarning(
                    Code.NOT_GENERALIZED,
                    action.name() + " has no general operator, so its instances are written: "
                            + EvidenceText.reason(none, analysis),
                    action.span()));
        }
        return ((LiftedOperator) result)
                .evidence()
                .tested()
                .map(tested -> new OutputWarning(
                        Code.UNPROVED_OPERATOR,
                        "The general operator of " + action.name() + " " + EvidenceText.doubt(tested, analysis),
                        action.span()));
    }
}
