package org.ccp.compiler.plan;

import java.util.Arrays;
import org.ccp.compiler.logic.IntList;

/**
 * The h-max value of each fact of a relaxed task: the least cost of a link that gives it, plus the value of that link's
 * dearest need. The values are kept up to date as operators get cheaper.
 */
final class MaxCosts {

    private final RelaxedTask task;
    private final long[] costOfOwner;
    private final long[] valueOfFact;
    private final MinQueue queue = new MinQueue(MemoryBudget.unlimited());

    /** Facts whose value is that of the one being worked on. Most are such, and they need no sorting. */
    private final IntList dueFacts = new IntList();

    private long level;
    private long work;

    // By link.
    private final int[] needCounts;
    private final int[] unmetNeeds;
    private final int[] dearestNeed;
    private final long[] valueOfNeeds;

    /** The caller may change the costs, and then calls {@link #compute} or {@link #lower}. */
    MaxCosts(RelaxedTask task, long[] costOfOwner) {
        this.task = task;
        this.costOfOwner = costOfOwner;
        valueOfFact = new long[task.factCount];
        needCounts = Arrays.stream(task.needs).mapToInt(needs -> needs.length).toArray();
        unmetNeeds = new int[needCounts.length];
        dearestNeed = new int[needCounts.length];
        valueOfNeeds = new long[needCounts.length];
    }

    long value(int fact) {
        return valueOfFact[fact];
    }

    /** How many links and facts have been looked at so far. */
    long work() {
        return work;
    }

    boolean isUsable(int link) {
        return unmetNeeds[link] == 0;
    }

    int dearestNeed(int usableLink) {
        return dearestNeed[usableLink];
    }

    void compute(long[] state) {
        Arrays.fill(valueOfFact, CostEstimator.DEAD_END);
        System.arraycopy(needCounts, 0, unmetNeeds, 0, needCounts.length);
        level = 0;
        work += valueOfFact.length;
        task.forEachFact(state, fact -> offer(fact, 0));
        for (int fact = nextFact(); fact >= 0; fact = nextFact()) {
            work += task.linksNeeding[fact].length;
            for (int link : task.linksNeeding[fact]) {
                if (--unmetNeeds[link] == 0) {
                    dearestNeed[link] = fact;
                    valueOfNeeds[link] = level;
                    use(link);
                }
            }
        }
    }

    /** Takes in that the link has got cheaper. The values are right again after {@link #settle}. */
    void lower(int link) {
        if (isUsable(link)) {
            level = -1;
            use(link);
        }
    }

    void settle() {
        for (int fact = nextFact(); fact >= 0; fact = nextFact()) {
            work += task.linksNeeding[fact].length;
            for (int link : task.linksNeeding[fact]) {
                if (dearestNeed[link] == fact && isUsable(link) && valueOfNeeds[link] > level) {
                    reconsider(link);
                }
            }
        }
    }

    private void reconsider(int link) {
        int dearest = dearestNeed[link];
        for (int need : task.needs[link]) {
            dearest = valueOfFact[need] > valueOfFact[dearest] ? need : dearest;
        }
        dearestNeed[link] = dearest;
        if (valueOfFact[dearest] < valueOfNeeds[link]) {
            valueOfNeeds[link] = valueOfFact[dearest];
            use(link);
        }
    }

    private void use(int link) {
        long value = valueOfNeeds[link] + costOfOwner[task.owner[link]];
        work += task.gives[link].length;
        for (int fact : task.gives[link]) {
            offer(fact, value);
        }
    }

    private void offer(int fact, long value) {
        if (value < valueOfFact[fact]) {
            valueOfFact[fact] = value;
            if (value == level) {
                dueFacts.add(fact);
            } else {
                queue.add(value, fact);
            }
        }
    }

    /** The waiting fact with the least value, or -1. */
    private int nextFact() {
        if (!dueFacts.isEmpty()) {
            return dueFacts.removeLast();
        }
        while (!queue.isEmpty()) {
            level = queue.firstKey();
            int fact = (int) queue.remove();
            if (valueOfFact[fact] == level) {
                return fact;
            }
        }
        return -1;
    }
}
