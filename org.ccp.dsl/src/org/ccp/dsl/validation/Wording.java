package org.ccp.dsl.validation;

import java.util.List;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.narration.Counts;

/** Phrases that several messages share. */
final class Wording {
    private Wording() {}

    /** A declared name with its parameters, such as {@code on(x, y)}. */
    static String pattern(Declaration declaration) {
        if (!(declaration instanceof SymbolDeclaration symbol)) {
            return "the type test " + declaration.getName() + "(x)";
        }
        return Atom.ground(
                        symbol.getName(),
                        symbol.getParameters().stream().map(Argument::getName).toList())
                .toString();
    }

    static String count(int number, String noun) {
        return number == 0 ? "no " + noun + "s" : Counts.of(number, noun);
    }

    /** For example, "a, b and c". */
    static String enumerate(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
