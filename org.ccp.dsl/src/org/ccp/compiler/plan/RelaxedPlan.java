package org.ccp.compiler.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.IntList;

/**
 * The FF heuristic (Hoffmann and Nebel, JAIR 2001): the operators of a plan for the relaxed task. It may overestimate,
 * and it counts steps, not costs. Each fact is reached by the link whose needs take the fewest steps in sum.
 */
final class RelaxedPlan {
    /** Sums can double with each layer of the task, so they are capped. */
    private static final long MOST_STEPS = Integer.MAX_VALUE;

    private static final int NO_LINK = -1;

    private final RelaxedTask task;
    private final MinQueue queue = new MinQueue(MemoryBudget.unlimited());
    private final long[] stepsToFact;
    private final int[] bestLink;
    private final int[] needCounts;
    private final int[] unmetNeeds;
    private final long[] stepsToNeeds;

    RelaxedPlan(GroundTask ground, Cancellation cancellation) {
        task = new RelaxedTask(ground, cancellation);
        stepsToFact = new long[task.factCount];
        bestLink = new int[task.factCount];
        needCounts = Arrays.stream(task.needs).mapToInt(needs -> needs.length).toArray();
        unmetNeeds = new int[needCounts.length];
        stepsToNeeds = new long[needCounts.length];
    }

    /** The numbers of the plan's operators. Empty if there is no relaxed plan, and so no plan at all. */
    Optional<BitSet> from(long[] state) {
        Arrays.fill(stepsToFact, Long.MAX_VALUE);
        Arrays.fill(stepsToNeeds, 0);
        System.arraycopy(needCounts, 0, unmetNeeds, 0, needCounts.length);
        queue.clear();
        task.forEachFact(state, fact -> offer(fact, 0, NO_LINK));
        while (!queue.isEmpty()) {
            long steps = queue.firstKey();
            int fact = (int) queue.remove();
            if (fact == task.goal) {
                return Optional.of(operators());
            }
            if (steps == stepsToFact[fact]) {
                meet(fact);
            }
        }
        return Optional.empty();
    }

    private void meet(int fact) {
        for (int link : task.linksNeeding[fact]) {
            stepsToNeeds[link] += stepsToFact[fact];
            if (--unmetNeeds[link] == 0) {
                long steps = Math.min(MOST_STEPS, stepsToNeeds[link] + (task.owner[link] == task.free ? 0 : 1));
                for (int given : task.gives[link]) {
                    offer(given, steps, link);
                }
            }
        }
    }

    private void offer(int fact, long steps, int link) {
        if (steps < stepsToFact[fact]) {
            stepsToFact[fact] = steps;
            bestLink[fact] = link;
            queue.add(steps, fact);
        }
    }

    private BitSet operators() {
        BitSet operators = new BitSet();
        BitSet usedLinks = new BitSet();
        IntList pendingFacts = new IntList();
        pendingFacts.add(task.goal);
        while (!pendingFacts.isEmpty()) {
            int link = bestLink[pendingFacts.removeLast()];
            if (link != NO_LINK && !usedLinks.get(link)) {
                usedLinks.set(link);
                operators.set(task.owner[link]);
                pendingFacts.addAll(task.needs[link]);
            }
        }
        operators.clear(task.free);
        return operators;
    }
}
