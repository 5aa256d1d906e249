package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * The runs that a search has found, as numbered nodes. A node holds its last state, its cost, its number of steps, and
 * the node and operator that it came from. A run is kept only if no other to the same state is as good. With a bound on
 * the steps, a dearer run may be worth keeping because it is shorter.
 */
final class SearchSpace {
    static final int NONE = -1;

    private static final int PAGE_BITS = 10;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    // A node is a row of longs: these fields, and then its state.
    private static final int ORIGIN = 0;
    private static final int COST = 1;
    private static final int STEPS_AND_HASH = 2;
    private static final int STATE = 3;

    private final int width;
    private final OptionalInt maxSteps;
    private final MemoryBudget budget;
    private final List<long[]> pages = new ArrayList<>();
    private final BitSet outdoneNodes = new BitSet();

    /** A hash table of the nodes by their states. Each is stored plus one, so that 0 is an empty slot. */
    private int[] slots = new int[64];

    private int size;
    private boolean boundReached;

    SearchSpace(int stateLength, OptionalInt maxSteps, MemoryBudget budget) {
        this.width = STATE + stateLength;
        this.maxSteps = maxSteps;
        this.budget = budget;
    }

    /**
     * Adds the run that goes on from the parent with the operator, or the empty run if both are {@link #NONE}.
     *
     * @return the new node, or {@link #NONE} if the run is too long or no better than a known one
     */
    int add(long[] state, int parent, int operator, long cost) {
        int steps = parent == NONE ? 0 : steps(parent) + 1;
        boolean tooLong = maxSteps.isPresent() && steps > maxSteps.getAsInt();
        int hash = hash(state);
        int slot = hash & slots.length - 1;
        int reusedSlot = NONE;
        for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            int rival = slots[slot] - 1;
            if ((int) field(rival, STEPS_AND_HASH) == hash && hasState(rival, state)) {
                if (tooLong || isAsGood(cost(rival), steps(rival), cost, steps)) {
                    return NONE;
                }
                if (isAsGood(cost, steps, cost(rival), steps(rival))) {
                    outdoneNodes.set(rival);
                    reusedSlot = slot;
                }
            }
        }
        if (tooLong) {
            boundReached = true;
            return NONE;
        }
        int node = append(state, pair(parent, operator), cost, pair(steps, hash));
        slots[reusedSlot == NONE ? slot : reusedSlot] = node + 1;
        if (2 * size > slots.length) {
            rehash();
        }
        return node;
    }

    /** Two ints in one long, which sorts by the first and then by the second unless one is negative. */
    static long pair(int first, int second) {
        return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
    }

    static int first(long pair) {
        return (int) (pair >> Integer.SIZE);
    }

    private boolean isAsGood(long cost, int steps, long otherCost, int otherSteps) {
        return cost <= otherCost && (maxSteps.isEmpty() || steps <= otherSteps);
    }

    /** Whether the bound leaves the node that many more steps. If not, the search must give the node up. */
    boolean allowsMoreSteps(int node, long more) {
        boolean allowed = maxSteps.isEmpty() || more <= maxSteps.getAsInt() - steps(node);
        boundReached |= !allowed;
        return allowed;
    }

    /** Whether the bound on steps has kept the search from some state. */
    boolean isBoundReached() {
        return boundReached;
    }

    /** Whether a better run to the node's state has been found since. */
    boolean isOutdone(int node) {
        return outdoneNodes.get(node);
    }

    int size() {
        return size;
    }

    long cost(int node) {
        return field(node, COST);
    }

    void readState(int node, long[] state) {
        System.arraycopy(page(node), offset(node) + STATE, state, 0, state.length);
    }

    /** The operators of the node's run. */
    int[] path(int node) {
        int[] operators = new int[steps(node)];
        int current = node;
        for (int step = operators.length - 1; step >= 0; step--) {
            operators[step] = (int) field(current, ORIGIN);
            current = first(field(current, ORIGIN));
        }
        return operators;
    }

    private int steps(int node) {
        return first(field(node, STEPS_AND_HASH));
    }

    private int append(long[] state, long origin, long cost, long stepsAndHash) {
        if ((size & PAGE_MASK) == 0) {
            budget.claim((long) Long.BYTES * width << PAGE_BITS);
            pages.add(new long[width << PAGE_BITS]);
        }
        long[] page = page(size);
        int offset = offset(size);
        page[offset + ORIGIN] = origin;
        page[offset + COST] = cost;
        page[offset + STEPS_AND_HASH] = stepsAndHash;
        System.arraycopy(state, 0, page, offset + STATE, state.length);
        return size++;
    }

    private void rehash() {
        long oldBytes = (long) Integer.BYTES * slots.length;
        budget.claim(2 * oldBytes);
        slots = new int[2 * slots.length];
        budget.release(oldBytes);
        for (int node = outdoneNodes.nextClearBit(0); node < size; node = outdoneNodes.nextClearBit(node + 1)) {
            int slot = (int) field(node, STEPS_AND_HASH) & slots.length - 1;
            while (slots[slot] != 0) {
                slot = slot + 1 & slots.length - 1;
            }
            slots[slot] = node + 1;
        }
    }

    private static int hash(long[] state) {
        long hash = 0;
        for (long word : state) {
            hash = (hash ^ word ^ word >>> Integer.SIZE) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return first(hash * 0xBF58476D1CE4E5B9L);
    }

    private boolean hasState(int node, long[] state) {
        return Arrays.equals(page(node), offset(node) + STATE, offset(node) + width, state, 0, state.length);
    }

    private long field(int node, int field) {
        return page(node)[offset(node) + field];
    }

    private long[] page(int node) {
        return pages.get(node >> PAGE_BITS);
    }

    private int offset(int node) {
        return (node & PAGE_MASK) * width;
    }
}
