package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Type;

/**
 * The sorts of a description. A <em>sort</em> is a combination of types: two objects have the same sort if they are in
 * just the same types. A problem may have any number of objects of each sort that the description has.
 */
public final class Sorts {
    private final List<Set<String>> typesOfSort = new ArrayList<>();
    private final Map<String, Integer> sortOfObject = new HashMap<>();
    private final Map<String, SortSet> types = new LinkedHashMap<>();
    private final List<SortSet> inhabited = new ArrayList<>();
    private final int[] objectCounts;

    public Sorts(List<Type> declared) {
        Map<Set<String>, Integer> numbers = new LinkedHashMap<>();
        typesOfEach(declared, Type::samples).values().forEach(sort -> numbers.putIfAbsent(sort, numbers.size()));
        // A problem may add objects to a type that is empty here, so each empty type gets a sort.
        declared.stream()
                .filter(type -> type.samples().isEmpty())
                .forEach(type -> numbers.put(Set.of(type.name()), numbers.size()));
        typesOfEach(declared, Type::objects)
                .forEach((object, sort) ->
                        sortOfObject.put(object, numbers.computeIfAbsent(sort, key -> numbers.size())));
        typesOfSort.addAll(numbers.keySet());
        objectCounts = new int[typesOfSort.size()];
        sortOfObject.values().forEach(sort -> objectCounts[sort]++);
        for (Type type : declared) {
            SortSet members = matching(sort -> typesOfSort.get(sort).contains(type.name()));
            types.put(type.name(), members);
            if (!type.objects().isEmpty() && !type.samples().isEmpty()) {
                inhabited.add(members);
            }
        }
    }

    /** For each member of some type, the names of all its types. */
    public static Map<String, Set<String>> typesOfEach(List<Type> declared, Function<Type, List<String>> members) {
        Map<String, Set<String>> typesOfObject = new LinkedHashMap<>();
        for (Type type : declared) {
            members.apply(type).forEach(object -> typesOfObject
                    .computeIfAbsent(object, key -> new LinkedHashSet<>())
                    .add(type.name()));
        }
        return typesOfObject;
    }

    public int count() {
        return typesOfSort.size();
    }

    /** The sorts of each type, in the order of the declarations. */
    public Map<String, SortSet> types() {
        return Collections.unmodifiableMap(types);
    }

    /** The sorts of the types that have an object. Every problem is taken to have one of each too. */
    public List<SortSet> inhabitedTypes() {
        return Collections.unmodifiableList(inhabited);
    }

    public SortSet all() {
        return matching(sort -> true);
    }

    public SortSet only(int sort) {
        return matching(other -> other == sort);
    }

    public boolean isObject(String name) {
        return sortOfObject.containsKey(name);
    }

    public int sortOf(String object) {
        return sortOfObject.get(object);
    }

    /** How many objects of the sort the description lists. */
    public int objectCount(int sort) {
        return objectCounts[sort];
    }

    private SortSet matching(IntPredicate wanted) {
        BitSet members = new BitSet();
        IntStream.range(0, count()).filter(wanted).forEach(members::set);
        return new SortSet(this, members);
    }
}
