package org.ccp.compiler.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ccp.compiler.logic.Edges;

/** A partition of the objects into classes whose members are interchangeable. */
public final class ObjectClasses {
    private final int[] classOf;
    private final int[][] members;

    private ObjectClasses(int objects, IntFunction<Object> trait) {
        classOf = new int[objects];
        Map<Object, Integer> numbers = new HashMap<>();
        Edges membership = new Edges();
        for (int object = 0; object < objects; object++) {
            classOf[object] = numbers.computeIfAbsent(trait.apply(object), key -> numbers.size());
            membership.add(classOf[object], object);
        }
        members = membership.bySource(numbers.size());
    }

    /** The classes that no declaration tells apart: their members have the same types, and no signature names one. */
    public static ObjectClasses declared(Universe universe) {
        return declared(universe, universe.signatures());
    }

    /** The same if there were only these signatures. */
    public static ObjectClasses declared(Universe universe, Collection<Signature> signatures) {
        Edges membership = new Edges();
        int type = 0;
        for (ObjectNumbers objects : universe.types()) {
            for (int index = 0; index < objects.size(); index++) {
                membership.add(objects.get(index), type);
            }
            type++;
        }
        int[][] types = membership.bySource(universe.everything().size());
        return new ObjectClasses(types.length, object -> new Tuple(types[object])).withoutNamedIn(signatures);
    }

    /** These classes, with each object that one of the signatures names in a class of its own. */
    public ObjectClasses withoutNamedIn(Collection<Signature> signatures) {
        int[] named = signatures.stream()
                .flatMap(signature -> Arrays.stream(signature.inequalities()))
                .flatMapToInt(Arrays::stream)
                .filter(operand -> operand < 0)
                .map(operand -> ~operand)
                .toArray();
        return without(ObjectNumbers.of(named));
    }

    /** These classes, split so that all members of one have equal traits. */
    public ObjectClasses splitBy(IntFunction<Object> trait) {
        return new ObjectClasses(classOf.length, object -> List.of(classOf[object], trait.apply(object)));
    }

    /** These classes, with each of the given objects in a class of its own. */
    public ObjectClasses without(ObjectNumbers singled) {
        if (singled.stream().allMatch(object -> members[classOf[object]].length == 1)) {
            return this;
        }
        return new ObjectClasses(classOf.length, object -> singled.contains(object) ? ~object : classOf[object]);
    }

    /** The lowest row that this one can be turned into by exchanging objects within their classes. */
    public int[] canonical(int[] row) {
        int[] result = new int[row.length];
        for (int index = 0; index < row.length; index++) {
            int[] peers = members[classOf[row[index]]];
            int taken = 0;
            int earlier = 0;
            for (; row[earlier] != row[index]; earlier++) {
                if (taken < peers.length && result[earlier] == peers[taken]) {
                    taken++;
                }
            }
            result[index] = earlier < index ? result[earlier] : peers[taken];
        }
        return result;
    }

    /**
     * Objects that together stand for the whole range. Each used object stands for itself, and one unused object stands
     * for the rest of its class. The range must have all unused objects of a class, or none.
     */
    public List<Representative> representatives(ObjectNumbers range, ObjectNumbers used) {
        List<Representative> result = new ArrayList<>();
        int[] usedOfClass = new int[members.length];
        for (int index = 0; index < used.size(); index++) {
            usedOfClass[classOf[used.get(index)]]++;
        }
        for (int number = 0; number < members.length; number++) {
            int[] peers = members[number];
            if (usedOfClass[number] < peers.length) {
                int first = 0;
                while (used.contains(peers[first])) {
                    first++;
                }
                if (range.contains(peers[first])) {
                    result.add(new Representative(peers[first], peers.length - usedOfClass[number]));
                }
            }
        }
        used.intersection(range).stream().forEach(object -> result.add(new Representative(object, 1)));
        return result;
    }

    /** An object, and how many objects it stands for. */
    public record Representative(int object, int count) {}
}
