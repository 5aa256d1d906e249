package org.ccp.dsl.importing;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Objects in the order of their declarations, each with the types that list it. */
final class ObjectTable {
    private final Map<String, String> byKey = new LinkedHashMap<>();
    private final Map<String, Set<String>> types = new LinkedHashMap<>();
    private final NameTable names = new NameTable();

    ObjectTable copy() {
        ObjectTable copy = new ObjectTable();
        byKey.forEach((key, name) -> copy.put(key, name, types.get(name)));
        return copy;
    }

    /** Adds an object, or more types to one that is there. Returns its {@code .ccp} name, which is near the wanted one. */
    String add(String key, String wanted, Collection<String> listedIn) {
        String name = find(key).orElseGet(() -> names.take(NameTable.legal(wanted)));
        put(key, name, listedIn);
        return name;
    }

    /** As {@link #add}, for an object that has its {@code .ccp} name already. */
    void put(String key, String name, Collection<String> listedIn) {
        names.reserve(name);
        byKey.put(key, name);
        types.computeIfAbsent(name, unknown -> new LinkedHashSet<>()).addAll(listedIn);
    }

    Optional<String> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    Set<String> keys() {
        return byKey.keySet();
    }

    Set<String> all() {
        return types.keySet();
    }

    /** The types that list the object. The set may be changed. */
    Set<String> typesOf(String object) {
        return types.get(object);
    }

    Stream<String> membersOf(String type, TypeHierarchy hierarchy) {
        return all().stream().filter(object -> hierarchy.holds(type, types.get(object)));
    }

    /** The types that have to list the object themselves, because they do not get it from a type that they include. */
    Set<String> kindOf(String object, TypeHierarchy hierarchy) {
        Set<String> listedIn = types.get(object);
        Set<String> kind = new LinkedHashSet<>(listedIn);
        kind.removeIf(
                type -> listedIn.stream().anyMatch(other -> !other.equals(type) && hierarchy.includes(type, other)));
        return kind;
    }

    /** The objects that each type has to list itself. */
    ListMultimap<String, String> listings(TypeHierarchy hierarchy) {
        ListMultimap<String, String> listings = ArrayListMultimap.create();
        all().forEach(object -> kindOf(object, hierarchy).forEach(type -> listings.put(type, object)));
        return listings;
    }
}
