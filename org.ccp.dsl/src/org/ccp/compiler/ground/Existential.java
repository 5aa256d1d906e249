package org.ccp.compiler.ground;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Tuple;

/**
 * The formula "some object of the range, other than the excluded ones, satisfies the body". The body is ground once for
 * each value of its own free variables, and every choice of excluded objects reuses those cases. That gives a
 * functional rule the size n log n instead of n².
 */
final class Existential implements Template {
    private final int slot;
    private final ObjectNumbers range;
    private final Template body;
    private final int[] excluded;
    private final int[] bodySlots;

    /** The excluded objects are given as operands. */
    Existential(int slot, ObjectNumbers range, Template body, int[] excluded) {
        this.slot = slot;
        this.range = range;
        this.body = body;
        this.excluded = excluded;
        this.bodySlots = body.freeSlots().stream().filter(free -> free != slot).toArray();
    }

    /**
     * The circuit literal of the body for each object, as the leaves of a binary tree of disjunctions. Entry i is the
     * disjunction of entries 2i and 2i + 1. If no object is excluded, only the root is kept, as entry 1.
     */
    record Cases(ObjectNumbers objects, int[] tree) {}

    @Override
    public int ground(Grounding grounding) {
        Map<Tuple, Cases> built = grounding.built(this);
        Tuple key = new Tuple(grounding.valuesOf(bodySlots));
        Cases cases = built.get(key);
        if (cases == null) {
            cases = build(grounding);
            built.put(key, cases);
        }
        return excluded.length == 0 ? cases.tree()[1] : allBut(cases, grounding);
    }

    private Cases build(Grounding grounding) {
        ObjectNumbers objects = grounding.narrow(range, slot, body);
        int[] leaves = new int[objects.size()];
        for (int index = 0; index < leaves.length; index++) {
            grounding.bind(slot, objects.get(index));
            leaves[index] = body.ground(grounding);
        }
        grounding.slots[slot] = Grounding.UNBOUND;
        if (excluded.length == 0) {
            return new Cases(
                    objects, new int[] {Circuit.FALSE, grounding.circuit().or(leaves)});
        }
        int[] tree = new int[2 * leaves.length];
        System.arraycopy(leaves, 0, tree, leaves.length, leaves.length);
        for (int node = leaves.length - 1; node > 0; node--) {
            tree[node] = grounding.circuit().or(tree[2 * node], tree[2 * node + 1]);
        }
        return new Cases(objects, tree);
    }

    private int allBut(Cases cases, Grounding grounding) {
        int[] gaps = grounding.valuesOf(excluded);
        Arrays.sort(gaps);
        IntList parts = new IntList();
        int from = 0;
        for (int gap : gaps) {
            int place = cases.objects().indexOf(gap);
            if (place >= from) {
                addCover(cases, from, place, parts);
                from = place + 1;
            }
        }
        addCover(cases, from, cases.objects().size(), parts);
        return grounding.circuit().or(parts.toArray());
    }

    /**
     * Adds the few entries of the tree that together cover the leaves from {@code from} up to, but not including,
     * {@code to}.
     */
    private static void addCover(Cases cases, int from, int to, IntList parts) {
        int left = from + cases.objects().size();
        int right = to + cases.objects().size();
        for (; left < right; left /= 2, right /= 2) {
            if (left % 2 == 1) {
                parts.add(cases.tree()[left++]);
            }
            if (right % 2 == 1) {
                parts.add(cases.tree()[--right]);
            }
        }
    }

    @Override
    public ObjectNumbers narrow(ObjectNumbers outerRange, int outerSlot, Grounding grounding) {
        return body.narrow(outerRange, outerSlot, grounding);
    }

    @Override
    public void addFreeSlots(BitSet slots) {
        Arrays.stream(bodySlots).forEach(slots::set);
        Arrays.stream(excluded).filter(operand -> operand >= 0).forEach(slots::set);
    }
}
