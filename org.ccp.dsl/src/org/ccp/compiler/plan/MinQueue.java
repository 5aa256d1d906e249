package org.ccp.compiler.plan;

import java.util.Arrays;

/** A binary heap of entries with keys, without boxing. The least key comes first, and among equal keys the least entry. */
final class MinQueue {
    private final MemoryBudget budget;

    /** Each key is followed by its entry. */
    private long[] heap = new long[64];

    private int end;

    MinQueue(MemoryBudget budget) {
        this.budget = budget;
    }

    boolean isEmpty() {
        return end == 0;
    }

    void clear() {
        end = 0;
    }

    long firstKey() {
        return heap[0];
    }

    void add(long key, long entry) {
        if (end == heap.length) {
            budget.claim(2L * end * Long.BYTES);
            heap = Arrays.copyOf(heap, 2 * end);
            budget.release((long) end * Long.BYTES);
        }
        int place = end;
        end += 2;
        while (place > 0 && !precedes(parent(place), key, entry)) {
            put(place, heap[parent(place)], heap[parent(place) + 1]);
            place = parent(place);
        }
        put(place, key, entry);
    }

    /** Removes the first entry, and returns it. */
    long remove() {
        long first = heap[1];
        end -= 2;
        long key = heap[end];
        long entry = heap[end + 1];
        int place = 0;
        for (int child = 2; child < end; child = 2 * place + 2) {
            if (child + 2 < end && precedes(child + 2, heap[child], heap[child + 1])) {
                child += 2;
            }
            if (!precedes(child, key, entry)) {
                break;
            }
            put(place, heap[child], heap[child + 1]);
            place = child;
        }
        put(place, key, entry);
        return first;
    }

    private static int parent(int place) {
        return (place - 2) / 4 * 2;
    }

    private boolean precedes(int place, long key, long entry) {
        return heap[place] < key || heap[place] == key && heap[place + 1] < entry;
    }

    private void put(int place, long key, long entry) {
        heap[place] = key;
        heap[place + 1] = entry;
    }
}
