package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;

/**
 * Makes a description larger or smaller. Objects that a statement names always stay. The others are anonymous, and come
 * in <em>sorts</em>: a sort is a set of types to which some object, and no other type, belongs.
 */
final class Sizes {
    /** Objects beyond those of an instance and an atom. With two, "some other object" differs from "all others". */
    private static final int SPARE = 2;

    private final Description description;
    private final Set<String> named;
    private final Map<String, Set<String>> typesOfObject = new LinkedHashMap<>();
    private final Map<Set<String>, List<String>> anonymous = new LinkedHashMap<>();
    private final List<Set<String>> sorts;

    Sizes(Description description) {
        this.description = description;
        named = namedIn(statement -> true);
        for (Type type : description.types()) {
            type.objects().forEach(object -> typesOfObject
                    .computeIfAbsent(object, key -> new LinkedHashSet<>())
                    .add(type.name()));
            if (type.objects().isEmpty()) {
                anonymous.put(Set.of(type.name()), List.of());
            }
        }
        typesOfObject.forEach((object, sort) -> {
            List<String> members = anonymous.computeIfAbsent(sort, key -> new ArrayList<>());
            if (!named.contains(object)) {
                members.add(object);
            }
        });
        sorts = List.copyOf(anonymous.keySet());
    }

    /** The objects that signatures name, or those of the statements that hold at every size. */
    private Set<String> namedIn(Predicate<Statement> relevant) {
        return Stream.concat(
                        description.statements().stream()
                                .filter(relevant.and(statement -> !isAboutOneSize(statement)))
                                .flatMap(statement -> statement.expressions().stream())
                                .flatMap(Expressions::walk)
                                .flatMap(part -> Expressions.terms(part).stream()),
                        description.symbols().stream()
                                .flatMap(symbol -> symbol.inequalities().stream())
                                .flatMap(pair -> Stream.of(pair.left(), pair.right())))
                .filter(Term.Constant.class::isInstance)
                .map(Term::name)
                .collect(Collectors.toSet());
    }

    private static boolean isAboutOneSize(Statement statement) {
        return statement instanceof Statement.Facts || statement instanceof Statement.Problem;
    }

    /** The named objects that can matter to an action. */
    Set<String> namedFor(String action) {
        return namedIn(statement -> !(statement instanceof Statement.Effect
                        || statement instanceof Statement.Precondition)
                || ((Expression.Atom) statement.expressions().get(0)).symbol().equals(action));
    }

    int sortCount() {
        return sorts.size();
    }

    /** The number of anonymous objects of a sort in the description as it is. */
    int given(int sort) {
        return anonymous.get(sorts.get(sort)).size();
    }

    /** The most objects of a sort that an instance of the action and one fluent atom can have between them. */
    int mentioned(Symbol action, int sort) {
        int inAtom = description.symbols().stream()
                .filter(Symbol::isFluent)
                .mapToInt(symbol -> positions(symbol, sort))
                .max()
                .orElse(0);
        return positions(action, sort) + inAtom;
    }

    /** Enough objects of a sort for every pattern of the action's arguments and an atom's to show. */
    int enough(Symbol action, int sort) {
        return mentioned(action, sort) + SPARE;
    }

    private int positions(Symbol symbol, int sort) {
        return (int) symbol.parameters().stream()
                .filter(parameter -> sorts.get(sort).contains(parameter.type()))
                .count();
    }

    /** The description with so many anonymous objects of each sort, and with all its statics open. */
    Description open(IntUnaryOperator count) {
        List<Statement> statements = new ArrayList<>(description.statements());
        statements.removeIf(Sizes::isAboutOneSize);
        return new Description(types(count), description.symbols(), statements);
    }

    /** The description with more objects of each sort, about which its facts say nothing. */
    Description enlarged(int more) {
        return new Description(types(sort -> given(sort) + more), description.symbols(), description.statements());
    }

    private List<Type> types(IntUnaryOperator count) {
        Set<String> kept = new HashSet<>(named);
        Map<String, List<String>> added = new HashMap<>();
        for (int sort = 0; sort < sorts.size(); sort++) {
            int wanted = count.applyAsInt(sort);
            anonymous.get(sorts.get(sort)).stream().limit(wanted).forEach(kept::add);
            // No file can spell these names, so they clash with none.
            String prefix = "new object " + sort + ".";
            List<String> fresh = IntStream.range(given(sort), wanted)
                    .mapToObj(number -> prefix + number)
                    .toList();
            sorts.get(sort).forEach(type -> added.computeIfAbsent(type, key -> new ArrayList<>())
                    .addAll(fresh));
        }
        return description.types().stream()
                .map(type -> new Type(
                        type.name(),
                        Stream.concat(type.objects().stream().filter(kept::contains), added.get(type.name()).stream())
                                .toList()))
                .toList();
    }
}
