package org.ccp.dsl.validation;

import java.util.HashSet;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Kind;
import org.eclipse.xtext.validation.Check;

/** Checks that the definition of a static relation rests only on what is the same in every problem. */
final class DefinitionValidator extends ConceptValidator {
    @Check
    void staticDefinitionsAreClosed(Model model) {
        Resolver resolver = resolver();
        for (DefinedStatement definition : FileSet.of(model).statements(DefinedStatement.class)) {
            if (resolver.symbol(definition.getHead())
                    .filter(symbol -> Kind.of(symbol) == Kind.STATIC)
                    .isPresent()) {
                Set<Declaration> reported = new HashSet<>();
                for (Application use : resolver.scope(definition).atoms()) {
                    resolver.symbol(use)
                            .filter(symbol -> !resolver.fixedRelations().containsKey(symbol))
                            .filter(symbol -> !resolver.malformed().mention(symbol.getName()))
                            .filter(reported::add)
                            .ifPresent(symbol -> report(open(symbol, use)));
                }
            }
        }
    }

    private static Diagnostic open(SymbolDeclaration symbol, Application use) {
        String reason = Kind.of(symbol) == Kind.STATIC
                ? quote(symbol.getName()) + " has no Facts and no definition"
                : whatIs(symbol);
        return against(
                symbol,
                use.getSymbol(),
                Code.WRONG_KIND,
                reason + ", so it cannot define a static relation; declare that as Complex instead");
    }
}
