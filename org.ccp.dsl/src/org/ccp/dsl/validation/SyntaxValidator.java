package org.ccp.dsl.validation;

import java.util.List;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.UnparsedStatement;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.ParserInput;
import org.ccp.dsl.syntax.PrecheckedParser;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.syntax.SyntaxFault;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Statements that could not be read. */
final class SyntaxValidator extends ConceptValidator {
    @Check
    void statementsAreWellFormed(Model model) {
        List<UnparsedStatement> unparsed = EcoreUtil2.typeSelect(model.getStatements(), UnparsedStatement.class);
        if (unparsed.isEmpty()) {
            return;
        }
        ParserInput reading = new ParserInput(Sources.document(model));
        for (UnparsedStatement statement : unparsed) {
            SyntaxFault fault = PrecheckedParser.missedFault(model)
                    .orElseGet(() -> reading.faultAt(Sources.span(statement).offset()));
            report(new Diagnostic(fault.code(), fault.message(), fault.span(), statement).with(fault.detail()));
        }
    }
}
