package org.ccp.dsl.ide.fixes;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.validation.Exclusion;

/**
 * An atom in a statement that grounding makes illegal.
 *
 * @param objects the arguments of the illegal instance
 * @param broken the inequality or type test of the symbol's signature that rules that instance out
 */
record IllegalUse(Application use, SymbolDeclaration symbol, List<String> objects, Formula broken) {
    static IllegalUse of(Diagnostic diagnostic) {
        Application use = (Application) diagnostic.subject();
        SymbolDeclaration symbol = (SymbolDeclaration) use.getSymbol().getTarget();
        Expression.Atom illegal =
                ((Detail.Incoherent) diagnostic.detail()).incoherence().illegal();
        List<String> objects = illegal.objects();
        return new IllegalUse(
                use,
                symbol,
                objects,
                Exclusion.of(symbol, objects).orElseThrow().conjunct());
    }

    /** The position of a parameter that the signature names; -1 for an object. */
    int position(WrittenTerm inSignature) {
        return symbol.getParameters().stream().map(Argument::getName).toList().indexOf(Sources.name(inSignature));
    }

    /** The argument of the use that corresponds to a term of the signature. An object corresponds to itself. */
    WrittenTerm inUse(WrittenTerm inSignature) {
        return Optional.of(position(inSignature))
                .filter(position -> position >= 0)
                .map(use.getArguments()::get)
                .orElse(inSignature);
    }
}
