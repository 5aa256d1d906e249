package org.ccp.dsl.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ccp.dsl.syntax.Names;

/** Hands out legal {@code .ccp} names for one name space. They differ even when case is ignored, as PDDL needs. */
final class NameTable {
    private static final Set<String> CONNECTIVES = Set.of("true", "false", "not", "and", "or", "forall", "exists");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** The nearest legal name: each character that a name cannot have in its place becomes an underscore. */
    static String legal(String word) {
        int[] characters = word.codePoints().toArray();
        for (int index = 0; index < characters.length; index++) {
            boolean isInnerHyphen = characters[index] == '-'
                    && index > 0
                    && index < characters.length - 1
                    && characters[index - 1] != '-';
            if (!isInnerHyphen && !Names.isNamePart(characters[index])) {
                characters[index] = '_';
            }
        }
        return new String(characters, 0, characters.length);
    }

    /** As {@link #legal}, for a type, a relation or an action. These cannot be numbers or connectives. */
    static String legalSymbol(String word) {
        return CONNECTIVES.contains(word) || Names.isNumber(word) ? word + "_" : legal(word);
    }

    void reserve(String name) {
        taken.add(Sexp.fold(name));
    }

    boolean isTaken(String name) {
        return taken.contains(Sexp.fold(name));
    }

    /** Reserves and returns the name, with a number after it if it is taken. */
    String take(String name) {
        String candidate = name;
        while (!taken.add(Sexp.fold(candidate))) {
            candidate = name + "-" + (lastNumbers.merge(Sexp.fold(name), 1, Integer::sum) + 1);
        }
        return candidate;
    }
}
