package org.ccp.compiler.objects;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable set of objects, by their numbers in the {@link Universe}, in ascending order. */
public final class ObjectNumbers {
    public static final ObjectNumbers EMPTY = new ObjectNumbers(new int[0]);

    private final int[] members;
    private final boolean contiguous;

    private ObjectNumbers(int[] members) {
        this.members = members;
        this.contiguous = members.length > 0 && members[members.length - 1] - members[0] == members.length - 1;
    }

    /** The set of the given objects, which may repeat and be in any order. */
    public static ObjectNumbers of(int... objects) {
        int[] sorted = objects.clone();
        Arrays.sort(sorted);
        int kept = 0;
        for (int object : sorted) {
            if (kept == 0 || sorted[kept - 1] != object) {
                sorted[kept++] = object;
            }
        }
        return new ObjectNumbers(Arrays.copyOf(sorted, kept));
    }

    public int size() {
        return members.length;
    }

    public int get(int index) {
        return members[index];
    }

    /** The object's place in this set; negative if it is no member. */
    public int indexOf(int object) {
        if (contiguous) {
            int index = object - members[0];
            return index < members.length ? index : -1;
        }
        return Arrays.binarySearch(members, object);
    }

    public boolean contains(int object) {
        return indexOf(object) >= 0;
    }

    public boolean containsAll(ObjectNumbers other) {
        return intersection(other).size() == other.size();
    }

    public ObjectNumbers intersection(ObjectNumbers other) {
        if (other == this) {
            return this;
        }
        if (other.size() < size()) {
            return other.intersection(this);
        }
        int[] common = new int[members.length];
        int kept = 0;
        for (int member : members) {
            if (other.contains(member)) {
                common[kept++] = member;
            }
        }
        return kept == members.length ? this : new ObjectNumbers(Arrays.copyOf(common, kept));
    }

    public ObjectNumbers union(ObjectNumbers other) {
        int[] both = Arrays.copyOf(members, size() + other.size());
        System.arraycopy(other.members, 0, both, size(), other.size());
        return of(both);
    }

    public IntStream stream() {
        return Arrays.stream(members);
    }
}
