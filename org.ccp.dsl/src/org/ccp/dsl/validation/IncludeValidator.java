package org.ccp.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Spelling;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Slot;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** Files that cannot be included, and included files that mean less than their author may think. */
final class IncludeValidator extends ConceptValidator {
    @Check
    void filesCanBeIncluded(Model model) {
        for (FileSet.IncludeFault fault : FileSet.of(model).faults()) {
            String message = "cannot include " + fault.include().getPath() + ": " + fault.reason();
            Span path = Sources.pathSpan(fault.include());
            report(meant(fault)
                    .map(name -> new Diagnostic(
                                    fault.code(), message + "; did you mean " + name + "?", path, fault.include())
                            .with(new Detail.Suggestion(name)))
                    .orElseGet(() -> new Diagnostic(fault.code(), message, path, fault.include())));
        }
    }

    private Optional<String> meant(FileSet.IncludeFault fault) {
        String written = Sources.path(fault.include());
        List<String> choices =
                TextOrigin.choices(resolver().files().fileOf(fault.include()).path(), written);
        String stem = written.endsWith(TextOrigin.EXTENSION)
                ? written
                : written.replaceFirst("(\\.\\w+)?$", TextOrigin.EXTENSION);
        return choices.contains(written) || !fault.isAbsent()
                ? Optional.empty()
                : Spelling.nearest(
                                stem,
                                choices.stream()
                                        .filter(name -> !name.endsWith("/"))
                                        .toList())
                        .map(Slot.SlotForm.PATH::enclose);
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
