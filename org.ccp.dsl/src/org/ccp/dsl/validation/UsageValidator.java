package org.ccp.dsl.validation;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.scoping.Kind;
import org.ccp.dsl.scoping.Resolver;
import org.eclipse.xtext.validation.Check;

/** Declarations that nothing uses. */
final class UsageValidator extends ConceptValidator {
    @Check
    void declarationsAreUsed(Model model) {
        Resolver resolver = resolver();
        Set<Declaration> unused = new LinkedHashSet<>(resolver.declarations().all());
        for (SourceStatement statement : model.getStatements()) {
            resolver.scope(statement).references().forEach(reference -> unused.remove(reference.getTarget()));
        }
        for (Declaration declaration : unused) {
            String message = "nothing uses the " + Kind.of(declaration).noun() + " " + quote(declaration.getName());
            report(onName(declaration, Code.UNUSED, message));
        }
    }
}
