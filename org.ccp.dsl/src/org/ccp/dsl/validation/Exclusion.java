package org.ccp.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.WrittenSignature;
import org.ccp.dsl.syntax.Sources;

/**
 * The part of a signature that rules a ground atom out.
 *
 * @param conjunct an inequality or a type test
 * @param reason the end of a sentence about the atom
 */
public record Exclusion(Formula conjunct, String reason) {
    /** Why the declaration does not allow these objects as arguments; empty if it does. */
    public static Optional<Exclusion> of(SymbolDeclaration symbol, List<String> objects) {
        Resolver resolver = Resolver.of(symbol);
        WrittenSignature signature = resolver.signature(symbol);
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            String parameter = symbol.getParameters().get(i).getName();
            values.put(parameter, objects.get(i));
            TypeDeclaration type = signature.type(i).orElseThrow();
            if (!resolver.types().objects(type).contains(objects.get(i))) {
                String advice = ", and '" + objects.get(i) + "' is not in '" + type.getName() + "'";
                return Optional.of(
                        requiring(symbol, signature.testsOf(parameter).get(0), advice));
            }
        }
        return signature.inequalities().stream()
                .filter(pair -> value(pair.getLeft(), values).equals(value(pair.getRight(), values)))
                .findFirst()
                .map(pair -> requiring(symbol, pair, ""));
    }

    private static String value(WrittenTerm term, Map<String, String> values) {
        return values.getOrDefault(Sources.name(term), Sources.name(term));
    }

    private static Exclusion requiring(SymbolDeclaration symbol, Formula conjunct, String more) {
        String reason = "the declaration of " + Wording.pattern(symbol) + " requires " + Sources.text(conjunct);
        return new Exclusion(conjunct, reason + more);
    }
}
