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
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Type;

/**
 * Which of a description's types are PDDL types, and which are unary predicates. PDDL's types form a tree, so one that
 * overlaps an earlier one in part is a predicate. All names are the description's.
 */
public final class PddlTypes {
    /** Stands for PDDL's {@code object}. No description can spell it. */
    public static final String ROOT = "";

    private final Map<String, Set<String>> objects = new LinkedHashMap<>();
    private final Optional<String> universal;
    /** Subtypes come before their supertypes. Of two types with the same objects, the later is the supertype. */
    private final List<String> tree = new ArrayList<>();

    /** If not {@code typed}, every type is a predicate. */
    public PddlTypes(Description description, boolean typed) {
        description.types().forEach(type -> objects.put(type.name(), new HashSet<>(type.objects())));
        universal = universal(description);
        for (String type : objects.keySet()) {
            if (typed && !isRoot(type) && tree.stream().noneMatch(other -> cross(type, other))) {
                tree.add(type);
            }
        }
        tree.sort(Comparator.comparingInt(type -> objects.get(type).size()));
    }

    /** The type that is PDDL's own root, because it has that name and every object. */
    static Optional<String> universal(Description description) {
        return description.types().stream()
                .filter(type -> type.name().equalsIgnoreCase("object"))
                .filter(type -> holdsAll(new HashSet<>(type.objects()), description))
                .map(Type::name)
                .findFirst();
    }

    private static boolean holdsAll(Set<String> members, Description description) {
        return description.types().stream()
                .allMatch(type -> !type.objects().isEmpty() && members.containsAll(type.objects()));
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

    /** The types whose objects a problem lists as facts. */
    public List<String> predicates() {
        return objects.keySet().stream().filter(this::isPredicate).toList();
    }

    public boolean isPredicate(String type) {
        return !isRoot(type) && !tree.contains(type);
    }

    /** Whether a variable must be tested for the type. Problems with one kind of object seldom say what that is. */
    boolean needsTest(String type) {
        return isPredicate(type) && !objects.keySet().stream().allMatch(other -> includes(type, other));
    }

    /** The supertype of a PDDL type. */
    public String parent(String type) {
        return narrowest(tree.indexOf(type) + 1, other -> includes(other, type));
    }

    /** The narrowest PDDL type that has all objects of any type. */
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

    /** A problem may fill a type that is empty here, so that is part of no other. */
    boolean includes(String outer, String inner) {
        return outer.equals(inner)
                || !objects.get(inner).isEmpty() && objects.get(outer).containsAll(objects.get(inner));
    }

    boolean disjoint(String one, String other) {
        return !one.equals(other) && Collections.disjoint(objects.get(one), objects.get(other));
    }

    /** Whether each object of the type is in a smaller one. */
    boolean isUnion(String type) {
        Set<String> rest = new HashSet<>(objects.get(type));
        objects.keySet().stream()
                .filter(part -> includes(type, part) && !includes(part, type))
                .forEach(part -> rest.removeAll(objects.get(part)));
        return rest.isEmpty() && !objects.get(type).isEmpty();
    }

    /** PDDL types that together have just the objects of {@code range} that are not in {@code type}, if there are any. */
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
