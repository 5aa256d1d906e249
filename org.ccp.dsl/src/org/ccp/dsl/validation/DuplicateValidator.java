package org.ccp.dsl.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/**
 * Reports a second declaration of a name, and a second {@code Defined}, {@code Precond}, {@code Cost} or {@code Facts}
 * for it.
 */
final class DuplicateValidator extends ConceptValidator {
    @Check
    void isFirstOfItsName(Declaration declaration) {
        Declaration first = resolver().declarations().first(declaration);
        if (first != declaration) {
            String message = quote(first.getName()) + " is already declared as "
                    + Kind.of(first).withArticle();
            report(onName(declaration, Code.DUPLICATE, message)
                    .with(new Detail.Conflict(first))
                    .withRelated("the first declaration is here", Sources.nameSpan(first)));
        }
    }

    @Check
    void symbolsHaveOneStatementEach(Model model) {
        Map<Declaration, Reference> firsts = new HashMap<>();
        Map<Declaration, Reference> firstCosts = new HashMap<>();
        for (SourceStatement statement : FileSet.of(model).statements()) {
            if (statement instanceof Equation equation) {

                checkFirst(equation.getHead().getSymbol(), firsts);
            } else if (statement instanceof CostStatement cost) {
                checkFirst(cost.getHead().getSymbol(), firstCosts);
            } else if (statement instanceof FactsStatement facts) {
                checkFirst(facts.getRelation(), firsts);
            }
        }
    }

    private void checkFirst(Reference reference, Map<Declaration, Reference> firsts) {
        Optional<Declaration> symbol =
                resolver().target(reference).filter(found -> Place.of(reference).allows(Kind.of(found)));
        Reference first =
                symbol.map(found -> firsts.putIfAbsent(found, reference)).orElse(null);
        if (first != null) {
            String keyword = Keyword.of(statementOf(first)).orElseThrow().word();
            String message = quote(Sources.name(reference)) + " already has a " + keyword + " statement";
            report(new Diagnostic(Code.DUPLICATE, message, Sources.span(reference), statementOf(reference))
                    .with(new Detail.Conflict(statementOf(first)))
                    .withRelated("the first one is here", Sources.span(first)));
        }
    }

    private static SourceStatement statementOf(Reference reference) {
        return EcoreUtil2.getContainerOfType(reference, SourceStatement.class);
    }
}
