package org.ccp.dsl.importing;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The types of a domain by their {@code .ccp} names. As in a {@code Domain} statement, a type includes its subtypes. */
final class TypeHierarchy {
    private final Map<String, Set<String>> parts = new LinkedHashMap<>();
    private final Map<Set<String>, String> unions = new HashMap<>();
    private final Map<String, Set<String>> within = new HashMap<>();
    private final NameTable names;
    private final String root;

    /** @param root the type of all objects, whose name must be reserved already */
    TypeHierarchy(NameTable names, String root) {
        this.names = names;
        this.root = root;
    }

    String root() {
        return root;
    }

    void add(String type) {
        if (!root.equals(type)) {
            parts.putIfAbsent(type, new LinkedHashSet<>());
        }
    }

    void include(String type, String part) {
        if (!root.equals(type)) {
            parts.get(type).add(part);
            within.clear();
        }
    }

    /** The type of the objects that are in any of these. A new one is made if none of them includes the others. */
    String union(Collection<String> members) {
        List<String> widest = widest(members);
        if (widest.size() < 2) {
            return widest.isEmpty() ? root : widest.get(0);
        }
        return unions.computeIfAbsent(Set.copyOf(widest), key -> {
            List<String> ordered = parts.keySet().stream().filter(key::contains).toList();
            String name = names.take(String.join("-or-", ordered));
            parts.put(name, new LinkedHashSet<>(ordered));
            return name;
        });
    }

    /** The members that no other member includes, with each union replaced by its parts. */
    List<String> widest(Collection<String> members) {
        List<String> plain = members.stream()
                .flatMap(type -> isUnion(type) ? parts(type).stream() : Stream.of(type))
                .distinct()
                .toList();
        return plain.stream()
                .filter(type -> plain.stream()
                        .noneMatch(other -> !other.equals(type) && within(other).contains(type)))
                .toList();
    }

    boolean isUnion(String type) {
        return type.equals(unions.get(parts.get(type)));
    }

    /** The types that a type includes directly. */
    Set<String> parts(String type) {
        if (!root.equals(type)) {
            return parts.get(type);
        }
        Set<String> top = new LinkedHashSet<>(parts.keySet());
        top.removeAll(unions.values());
        parts.keySet().stream().filter(outer -> !isUnion(outer)).forEach(outer -> top.removeAll(parts.get(outer)));
        return top;
    }

    /** The type and all that it includes, directly or not. */
    Set<String> within(String type) {
        if (root.equals(type)) {
            return Sets.union(Set.of(root), parts.keySet());
        }
        return within.computeIfAbsent(type, key -> {
            Set<String> found = new LinkedHashSet<>();
            Traverser.forGraph(this::parts).breadthFirst(type).forEach(found::add);
            return found;
        });
    }

    /** Whether every object of {@code inner} is in {@code outer}, in any problem. */
    boolean includes(String outer, String inner) {
        return within(outer).contains(inner) || isUnion(inner) && within(outer).containsAll(parts(inner));
    }

    /** Whether an object that is listed in these types is in the given one. */
    boolean holds(String type, Set<String> listedIn) {
        return root.equals(type) || !Collections.disjoint(within(type), listedIn);
    }

    /** All types but the root, each after those that it includes, and otherwise in the order of their declarations. */
    List<String> inOrder() {
        return ImmutableList.copyOf(Traverser.forGraph(this::parts).depthFirstPostOrder(parts.keySet()));
    }

    /** The {@code Domain} statement of a type that lists these objects besides including its parts. */
    String statement(String type, Collection<String> objects) {
        List<String> summands = new ArrayList<>(parts(type));
        if (!objects.isEmpty() || summands.isEmpty()) {
            summands.add("{" + String.join(", ", objects) + "}");
        }
        return "Domain(" + type + ", " + String.join(" + ", summands) + ").";
    }
}
