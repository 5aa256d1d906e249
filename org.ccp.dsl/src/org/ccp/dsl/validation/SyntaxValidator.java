package org.ccp.dsl.validation;

import java.util.HashMap;
import java.util.Map;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.UnparsedStatement;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.syntax.IncludedText;
import org.ccp.dsl.syntax.ParserInput;
import org.ccp.dsl.syntax.PrecheckedParser;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.syntax.SyntaxFault;
import org.eclipse.xtext.validation.Check;

/** Statements that could not be read. */
final class SyntaxValidator extends ConceptValidator {
    @Check
    void statementsAreWellFormed(Model model) {
        Map<Model, ParserInput> readings = new HashMap<>();
        for (UnparsedStatement statement : FileSet.of(model).statements(UnparsedStatement.class)) {
            Model file = IncludedText.ownModel(statement);
            int base = IncludedText.base(file);
            ParserInput reading = readings.computeIfAbsent(file, key -> new ParserInput(Sources.document(file)));
            SyntaxFault fault = PrecheckedParser.missedFault(file)
                    .orElseGet(() -> reading.faultAt(Sources.span(statement).offset() - base));
            Span span = new Span(base + fault.span().offset(), fault.span().length());
            report(new Diagnostic(fault.code(), fault.message(), span, statement).with(fault.detail()));
        }
    }
}
