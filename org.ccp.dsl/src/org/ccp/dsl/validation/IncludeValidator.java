package org.ccp.dsl.validation;

import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** Files that cannot be included, and included files that mean less than their author may think. */
final class IncludeValidator extends ConceptValidator {
    @Check
    void filesCanBeIncluded(Model model) {
        for (FileSet.IncludeFault fault : FileSet.of(model).faults()) {
            String message = "cannot include " + fault.include().getPath() + ": " + fault.reason();
            report(new Diagnostic(fault.code(), message, Sources.pathSpan(fault.include()), fault.include()));
        }
    }

    /**
     * A statement that relies on the declarations of a file that it does not include may also count on that file's
     * objects. But there they are variables.
     */
    @Check
    void freeVariablesAreNoObjectsOfABorrowedFile(SourceStatement statement) {
        Resolver resolver = resolver();
        StatementScope scope = resolver.scope(statement);
        boolean borrows = scope.references().stream()
                .map(Reference::getTarget)
                .anyMatch(target ->
                        target instanceof SymbolDeclaration && !resolver.files().sees(statement, target));
        if (!borrows
                || Keyword.of(statement).filter(Keyword::allowsFreeVariables).isEmpty()) {
            return;
        }
        for (VariableMeaning variable : scope.freeVariables()) {
            String message = quote(variable.name())
                    + " is an object only in a file that this one does not include, so here it is a variable and stands for any object";
            resolver.types()
                    .listing(variable.name())
                    .ifPresent(listing -> report(on(variable.first(), Code.SUSPECT_VARIABLE, message)
                            .withRelated("the object is listed here", Sources.span(listing))));
        }
    }
}
