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

/**
 * Spells a domain's names in Prolog. A type or symbol is renamed only if its name would clash with one of Golog's
 * or Prolog's. Objects are never renamed.
 */
final class PrologNames {
    /** The predicate that gives an action its cost, in a theory that has costs. */
    static final String COST = "action_cost";

    private static final Pattern BARE = Pattern.compile("[a-z][A-Za-z0-9_]*");
    /**
     * The names that are written as Prolog integers. A leading zero is not allowed, since objects such as {@code 01}
     * and {@code 1} would become the same number.
     */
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

    private final boolean hasCosts;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> renamings = new LinkedHashMap<>();

    PrologNames(Description description) {
        hasCosts = description.hasCosts();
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

    /** The arity in Prolog. There, a fluent has the situation as a last argument, and a quantity has its value. */
    static int arity(Symbol symbol) {
        return symbol.arity() + (isFluent(symbol) || symbol.kind() == Symbol.Category.QUANTITY ? 1 : 0);
    }

    /** The new name of each type and symbol that has one. */
    Map<String, String> renamings() {
        return Collections.unmodifiableMap(renamings);
    }

    /** Applies a type or symbol to arguments that are already written in Prolog. */
    String applied(String name, List<String> arguments) {
        String functor = quoted(renamings.getOrDefault(name, name));
        return arguments.isEmpty() ? operand(functor) : functor + "(" + String.join(", ", arguments) + ")";
    }

    static String object(String name) {
        return INTEGER.matcher(name).matches() ? name : quoted(name);
    }

    /**
     * Puts parentheses around a term that is itself a Prolog operator, so that it can stand beside another operator.
     */
    static String operand(String term) {
        return OPERATORS.contains(term) ? "(" + term + ")" : term;
    }

    /** Replaces line ends and control characters with spaces, so that the text is safe inside a line comment. */
    static String inert(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    private static String quoted(String name) {
        return BARE.matcher(name).matches()
                ? name
                : "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    private void avoidClash(String name, int arity, boolean predicate) {
        if (GOLOG.contains(name)
                || hasCosts && name.equals(COST)
                || predicate && PREDICATES.contains(name + "/" + arity)) {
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
