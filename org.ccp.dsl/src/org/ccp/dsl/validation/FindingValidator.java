package org.ccp.dsl.validation;

import org.ccp.compiler.result.Finding;
import org.ccp.dsl.ccp.AxiomStatement;
import org.ccp.dsl.ccp.CausesStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** Puts what the solver found on the statements it concerns. */
final class FindingValidator extends ConceptValidator {
    @Check
    void domainIsConsistent(Model model) {
        for (Finding finding : CheckState.of(model).findings()) {
            FindingWording wording = FindingWording.of(finding);
            Diagnostic diagnostic = wording.action()
                    .flatMap(action -> resolver().declarations().find(action.name()))
                    .map(action -> onName(action, wording.code(), wording.message()))
                    .orElseGet(() -> onFirstConstraint(model, wording));
            report(diagnostic.with(new Detail.Solved(finding)));
        }
    }

    private static Diagnostic onFirstConstraint(Model model, FindingWording wording) {
        SourceStatement first = model.getStatements().stream()
                .filter(statement -> statement instanceof AxiomStatement || statement instanceof CausesStatement)
                .findFirst()
                .orElse(model.getStatements().get(0));
        return new Diagnostic(wording.code(), wording.message(), Sources.keywordSpan(first), first);
    }
}
