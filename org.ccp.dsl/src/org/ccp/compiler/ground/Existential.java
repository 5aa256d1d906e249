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
    private final int[] excludedOperands;
    private final int[] bodySlots;

    /** The excluded objects are given as operands. */
    Existential(int slot, ObjectNumbers range, Template body, int[] excludedOperands) {
        this.slot = slot;
        this.range = range;
        this.body = body;
        this.excludedOperands = excludedOperands;
        this.bodySlots =
                body.freeSlots().stream().filter(freeSlot -> freeSlot != slot).toArray();
    }

    /**
     * The circuit literal of the body for each object, as the leaves of a binary tree of disjunctions. Entry i is the
     * disjunction of entries 2i and 2i + 1. If no object is excluded, only the root is kept, as entry 1.
     */
    record Cases(ObjectNumbers objects, int[] literalTree) {}

    @Override
    public int ground(Grounding grounding) {
        Map<Tuple, Cases> built = grounding.built(this);
        Tuple key = new Tuple(grounding.objectsOf(bodySlots));
        Cases cases = built.get(key);
        if (cases == null) {
            cases = build(grounding);
            built.put(key, cases);
        }
        return excludedOperands.length == 0 ? cases.literalTree()[1] : literalWithoutExcluded(cases, grounding);
    }

    private Cases build(Grounding grounding) {
        ObjectNumbers objects = grounding.narrow(range, slot, body);
        int[] leafLiterals = new int[objects.size()];
        for (int index = 0; index < leafLiterals.length; index++) {
            grounding.bind(slot, objects.get(index));
            leafLiterals[index] = body.ground(grounding);
        }
        grounding.objectInSlot[slot] = Grounding.UNBOUND;
        if (excludedOperands.length == 0) {
            return new Cases(
                    objects, new int[] {Circuit.FALSE, grounding.circuit().or(leafLiterals)});
        }
        int[] literalTree = new int[2 * leafLiterals.length];
        System.arraycopy(leafLiterals, 0, literalTree, leafLiterals.length, leafLiterals.length);
        for (int entry = leafLiterals.length - 1; entry > 0; entry--) {
            literalTree[entry] = grounding.circuit().or(literalTree[2 * entry], literalTree[2 * entry + 1]);
        }
        return new Cases(objects, literalTree);
    }

    private int literalWithoutExcluded(Cases cases, Grounding grounding) {
        int[] excludedObjects = grounding.objectsOf(excludedOperands);
        Arrays.sort(excludedObjects);
        IntList partLiterals = new IntList();
        int from = 0;
        for (int excludedObject : excludedObjects) {
            int place = cases.objects().indexOf(excludedObject);
            if (place >= from) {
                addCover(cases, from, place, partLiterals);
                from = place + 1;
            }
        }
        addCover(cases, from, cases.objects().size(), partLiterals);
        return grounding.circuit().or(partLiterals.toArray());
    }

    /**
     * Adds the few entries of the tree that together cover the leaves from {@code from} up to, but not including,
     * {@code to}.
     */
    private static void addCover(Cases cases, int from, int to, IntList partLiterals) {
        int left = from + cases.objects().size();
        int right = to + cases.objects().size();
        for (; left < right; left /= 2, right /= 2) {
            if (left % 2 == 1) {
                partLiterals.add(cases.literalTree()[left++]);
            }
            if (right % 2 == 1) {
                partLiterals.add(cases.literalTree()[--right]);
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
        Arrays.stream(excludedOperands).filter(operand -> operand >= 0).forEach(slots::set);
    }
}
