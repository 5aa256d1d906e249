package org.ccp.compiler.firstorder;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Some of a description's {@link Sorts}. Immutable. */
public final class SortSet {
    private final Sorts sorts;
    private final BitSet members;

    SortSet(Sorts sorts, BitSet members) {
        this.sorts = sorts;
        this.members = members;
    }

    public boolean contains(int sort) {
        return members.get(sort);
    }

    public boolean containsAll(SortSet other) {
        for (int sort = other.first(); sort >= 0; sort = other.members.nextSetBit(sort + 1)) {
            if (!members.get(sort)) {
                return false;
            }
        }
        return true;
    }

    public boolean overlaps(SortSet other) {
        return members.intersects(other.members);
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    public int size() {
        return members.cardinality();
    }

    /** The lowest sort, or -1 if there is none. */
    public int first() {
        return members.nextSetBit(0);
    }

    public IntStream stream() {
        return members.stream();
    }

    public SortSet intersection(SortSet other) {
        BitSet common = (BitSet) members.clone();
        common.and(other.members);
        return new SortSet(sorts, common);
    }

    public SortSet without(SortSet other) {
        BitSet rest = (BitSet) members.clone();
        rest.andNot(other.members);
        return new SortSet(sorts, rest);
    }

    /** These sorts and one more, which is in no type. No quantifier ranges over that one. */
    SortSet orUntyped() {
        BitSet more = (BitSet) members.clone();
        more.set(sorts.count());
        return new SortSet(sorts, more);
    }

    /** Whether every problem has an object of one of these sorts. */
    boolean isInhabited() {
        return sorts.inhabitedTypes().stream().anyMatch(this::containsAll);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SortSet set && members.equals(set.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }
}
