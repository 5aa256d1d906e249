package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.logic.IntList;

/**
 * The LM-cut heuristic (Helmert and Domshlak, ICAPS 2009), which never overestimates the cost of reaching the goal. A
 * <em>landmark</em> is a set of operators of which every plan has one. Each round finds a landmark, counts its least
 * cost, and takes that off all its members, until the relaxed goal is free.
 *
 * <p>All links of an operator share its cost, so conditional effects are paid for once. A landmark of a state is one of
 * its successor too, unless the step between them is a member, so most rounds need not be done again.
 */
final class LandmarkCut implements CostEstimator {

    private final RelaxedTask task;
    private final Cancellation cancellation;
    private final long[] fullCosts;
    private final long[] remainingCosts;
    private final int[][] linksOfOwner;
    private final MaxCosts values;

    // The last round in which a fact was in the goal zone, and in which an operator was in the cut.
    private final long[] roundOfFact;
    private final long[] roundOfOwner;
    private long round;

    /** The operators are in ascending order. */
    private record Landmark(int[] operators, long cost) {}

    LandmarkCut(GroundTask ground, Cancellation cancellation) {
        this.cancellation = cancellation;
        task = new RelaxedTask(ground, cancellation);
        fullCosts = Arrays.copyOf(
                ground.operators().stream().mapToLong(TaskOperator::cost).toArray(), task.free + 1);
        remainingCosts = fullCosts.clone();
        Edges owned = new Edges();
        for (int link = 0; link < task.owner.length; link++) {
            owned.add(task.owner[link], link);
        }
        linksOfOwner = owned.bySource(fullCosts.length);
        values = new MaxCosts(task, remainingCosts);
        roundOfFact = new long[task.factCount];
        roundOfOwner = new long[fullCosts.length];
    }

    @Override
    public long estimate(long[] state) {
        return estimate(state, List.of(), SearchSpace.NONE);
    }

    @Override
    public SuccessorEstimator after(long[] state) {
        List<Landmark> found = new ArrayList<>();
        System.arraycopy(fullCosts, 0, remainingCosts, 0, fullCosts.length);
        addCuts(state, found::add);
        found.forEach(landmark -> Arrays.sort(landmark.operators()));
        return (operator, next) -> estimate(next, found, operator);
    }

    @Override
    public long work() {
        return values.work();
    }

    /** The estimate for the state that the operator leads to from one with these landmarks, or {@link #DEAD_END}. */
    private long estimate(long[] state, List<Landmark> landmarksBefore, int operator) {
        System.arraycopy(fullCosts, 0, remainingCosts, 0, fullCosts.length);
        long inherited = 0;
        for (Landmark landmark : landmarksBefore) {
            if (Arrays.binarySearch(landmark.operators(), operator) < 0) {
                inherited += landmark.cost();
                pay(landmark);
            }
        }
        long further = addCuts(state, landmark -> {});
        return further == DEAD_END ? DEAD_END : inherited + further;
    }

    private long addCuts(long[] state, Consumer<Landmark> visitor) {
        cancellation.check();
        values.compute(state);
        long maxCost = values.value(task.goal);
        long total = 0;
        while (maxCost != DEAD_END && values.value(task.goal) > 0) {
            cancellation.check();
            Landmark landmark = cut();
            visitor.accept(landmark);
            total += landmark.cost();
            pay(landmark);
            for (int operator : landmark.operators()) {
                for (int link : linksOfOwner[operator]) {
                    values.lower(link);
                }
            }
            values.settle();
        }
        // With conditional effects the sum can fall short of h-max, which never overestimates either.
        return Math.max(total, maxCost);
    }

    private void pay(Landmark landmark) {
        for (int operator : landmark.operators()) {
            remainingCosts[operator] -= landmark.cost();
        }
    }

    /** The operators that lead into the goal zone from outside. No fact of the zone holds, so every plan has one. */
    private Landmark cut() {
        round++;
        IntList zone = goalZone();
        IntList operators = new IntList();
        long least = Long.MAX_VALUE;
        for (int index = 0; index < zone.size(); index++) {
            for (int link : task.linksGiving[zone.get(index)]) {
                int owner = task.owner[link];
                if (values.isUsable(link)
                        && roundOfFact[values.dearestNeed(link)] != round
                        && roundOfOwner[owner] != round) {
                    roundOfOwner[owner] = round;
                    operators.add(owner);
                    least = Math.min(least, remainingCosts[owner]);
                }
            }
        }
        return new Landmark(operators.toArray(), least);
    }

    /** The facts from which free links lead to the goal, if each link needed only its dearest need. */
    private IntList goalZone() {
        IntList zone = new IntList();
        zone.add(task.goal);
        roundOfFact[task.goal] = round;
        for (int index = 0; index < zone.size(); index++) {
            for (int link : task.linksGiving[zone.get(index)]) {
                if (remainingCosts[task.owner[link]] == 0
                        && values.isUsable(link)
                        && roundOfFact[values.dearestNeed(link)] != round) {
                    roundOfFact[values.dearestNeed(link)] = round;
                    zone.add(values.dearestNeed(link));
                }
            }
        }
        return zone;
    }
}
