package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Type;

/**
 * Decides which of a description's types become PDDL types, and which become unary predicates. PDDL's types must
 * form a tree, so a type that partly overlaps an earlier one becomes a predicate. All names here are those of the
 * description.
 */
public final class PddlTypes {
    /** Stands for PDDL's root type {@code object}. It is empty, so it cannot clash with a type of the description. */
    public static final String ROOT = "";

    private final Map<String, Set<String>> objects = new LinkedHashMap<>();
    private final Optional<String> universal;
    /** Subtypes come before their supertypes. Of two types with the same objects, the later is the supertype. */
    private final List<String> tree = new ArrayList<>();

    /** If not {@code typed}, every type is a predicate. */
    public PddlTypes(Description description, boolean typed) {
        description.types().forEach(type -> objects.put(type.name(), members(type)));
        universal = universal(description);
        for (String type : objects.keySet()) {
            if (typed && !isRoot(type) && tree.stream().noneMatch(other -> cross(type, other))) {
                tree.add(type);
            }
        }
        Map<String, Integer> samples = description.types().stream()
                .collect(Collectors.toMap(Type::name, type -> type.samples().size()));
        tree.sort(Comparator.<String>comparingInt(samples::get)
                .thenComparingInt(type -> objects.get(type).size()));
    }

    /**
     * The samples count too, so that a problem with few objects gets the same tree as its domain. A space keeps a sample
     * apart from an object of the same name, which may be in other types.
     */
    private static Set<String> members(Type type) {
        Set<String> members = new HashSet<>(type.objects());
        type.samples().forEach(sample -> members.add(" " + sample));
        return members;
    }

    /** The description's type that can serve as PDDL's root: it is named {@code object} and holds every object. */
    static Optional<String> universal(Description description) {
        return description.types().stream()
                .filter(type -> type.name().equalsIgnoreCase("object"))
                .filter(type -> holdsAll(members(type), description))
                .map(Type::name)
                .findFirst();
    }

    private static boolean holdsAll(Set<String> members, Description description) {
        return description.types().stream()
                .map(PddlTypes::members)
                .allMatch(own -> !own.isEmpty() && members.containsAll(own));
    }

    private boolean isRoot(String type) {
        return ROOT.equals(type) || universal.filter(type::equals).isPresent();
    }

    private boolean cross(String one, String other) {
        return !disjoint(one, other) && !includes(one, other) && !includes(other, one);
    }

    /** The PDDL types, in the order of the description. */
    public List<String> declared() {
        return objects.keySet().stream().filter(tree::contains).toList();
    }

    /** The types that are written as predicates. A problem lists their objects as facts. */
    public List<String> predicates() {
        return objects.keySet().stream().filter(this::isPredicate).toList();
    }

    public boolean isPredicate(String type) {
        return !isRoot(type) && !tree.contains(type);
    }

    /**
     * Whether a variable of this type needs a test of the type's predicate. A type that holds every object needs none,
     * since problems with only one kind of object seldom list that kind.
     */
    boolean needsTest(String type) {
        return isPredicate(type) && !objects.keySet().stream().allMatch(other -> includes(type, other));
    }

    /** The supertype of a PDDL type. */
    public String parent(String type) {
        return narrowest(tree.indexOf(type) + 1, other -> includes(other, type));
    }

    /** The narrowest PDDL type that holds all objects of the given type, which may itself be a predicate. */
    String enclosing(String type) {
        if (isRoot(type)) {
            return ROOT;
        }
        return tree.contains(type) ? type : narrowest(0, other -> includes(other, type));
    }

    /** The PDDL type that an object is declared with. */
    public String typeOf(String object) {
        return narrowest(0, type -> contains(type, object));
    }

    private String narrowest(int from, Predicate<String> fits) {
        return tree.stream().skip(from).filter(fits).findFirst().orElse(ROOT);
    }

    /** The narrowest common supertype of two PDDL types. */
    String join(String one, String other) {
        String common = one;
        while (!isAncestor(common, other)) {
            common = parent(common);
        }
        return common;
    }

    private boolean isAncestor(String ancestor, String type) {
        return ancestor.equals(type) || !ROOT.equals(type) && isAncestor(ancestor, parent(type));
    }

    boolean contains(String type, String object) {
        return objects.get(type).contains(object);
    }

    /**
     * Whether {@code outer} holds all objects of {@code inner}. An empty type counts as part of no other type, since a
     * problem may give it objects.
     */
    boolean includes(String outer, String inner) {
        return outer.equals(inner)
                || !objects.get(inner).isEmpty() && objects.get(outer).containsAll(objects.get(inner));
    }

    boolean disjoint(String one, String other) {
        return !one.equals(other) && Collections.disjoint(objects.get(one), objects.get(other));
    }

    /** Whether every object of the type also belongs to a smaller type within it. */
    boolean isUnion(String type) {
        Set<String> rest = new HashSet<>(objects.get(type));
        objects.keySet().stream()
                .filter(part -> includes(type, part) && !includes(part, type))
                .forEach(part -> rest.removeAll(objects.get(part)));
        return rest.isEmpty() && !objects.get(type).isEmpty();
    }

    /**
     * Finds PDDL types that together hold exactly the objects that are in {@code range} but not in {@code type}. Empty
     * if there are no such types.
     */
    Optional<List<String>> complement(String type, String range) {
        Set<String> rest = new HashSet<>(objects.get(range));
        rest.removeAll(objects.get(type));
        List<String> parts = new ArrayList<>();
        for (int index = tree.size() - 1; index >= 0; index--) {
            Set<String> members = objects.get(tree.get(index));
            if (rest.containsAll(members) && rest.removeAll(members)) {
                parts.add(tree.get(index));
            }
        }
        return rest.isEmpty() ? Optional.of(parts) : Optional.empty();
    }
}
