package org.ccp.dsl.formats.golog;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Symbol;

/** Spells a domain's names in Prolog. Only one that would clash is changed, and an object never is. */
final class PrologNames {
    private static final Pattern BARE = Pattern.compile("[a-z][A-Za-z0-9_]*");
    /** With a leading zero, two objects would be one number. */
    private static final Pattern INTEGER = Pattern.compile("0|[1-9][0-9]{0,17}");

    private static final Set<String> OPERATORS = words(
            """
            as block discontiguous div divmod dynamic initialization is meta_predicate mod module_transparent multifile
            not public rdiv rem table tdiv thread_initialization thread_local tnot v volatile xor""");
    /** What Golog interpreters define or read as a construct, and what the theory itself defines. */
    private static final Set<String> GOLOG = words(
            """
            all and do ground_add ground_delete holds if isAtom neg nil not or pi poss primitive_action proc
            restoreSitArg restore_situation s0 some star sub sub_list v while""");

    private static final Set<String> PREDICATES = reservedPredicates();

    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> renamings = new LinkedHashMap<>();

    PrologNames(Description description) {
        description.types().forEach(type -> taken.add(type.name()));
        description.symbols().forEach(symbol -> taken.add(symbol.name()));
        description.types().forEach(type -> avoidClash(type.name(), 1, true));
        for (Symbol symbol : description.symbols()) {
            avoidClash(symbol.name(), arity(symbol), symbol.kind() != Symbol.Category.ACTION);
        }
    }

    static boolean isFluent(Symbol symbol) {
        return symbol.isFluent();
    }

    /** A fluent's last argument is the situation. */
    static int arity(Symbol symbol) {
        return symbol.arity() + (isFluent(symbol) ? 1 : 0);
    }

    /** The new name of each type and symbol that has one. */
    Map<String, String> renamings() {
        return Collections.unmodifiableMap(renamings);
    }

    /** A type or symbol with finished arguments. */
    String applied(String name, List<String> arguments) {
        String functor = quoted(renamings.getOrDefault(name, name));
        return arguments.isEmpty() ? operand(functor) : functor + "(" + String.join(", ", arguments) + ")";
    }

    static String object(String name) {
        return INTEGER.matcher(name).matches() ? name : quoted(name);
    }

    /** A term that can stand beside an operator, even if it is one itself. */
    static String operand(String term) {
        return OPERATORS.contains(term) ? "(" + term + ")" : term;
    }

    /** Text that cannot end a line comment. */
    static String inert(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    private static String quoted(String name) {
        return BARE.matcher(name).matches()
                ? name
                : "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    private void avoidClash(String name, int arity, boolean predicate) {
        if (GOLOG.contains(name) || predicate && PREDICATES.contains(name + "/" + arity)) {
            String other = name + "_";
            while (!taken.add(other)) {
                other += "_";
            }
            renamings.put(name, other);
        }
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }

    private static Set<String> reservedPredicates() {
        try {
            return Resources.readLines(PrologNames.class.getResource("prolog-predicates.txt"), StandardCharsets.UTF_8)
                    .stream()
                    .filter(line -> !line.startsWith("%"))
                    .flatMap(line -> Stream.of(line.split(" ")))
                    .collect(Collectors.toUnmodifiableSet());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
