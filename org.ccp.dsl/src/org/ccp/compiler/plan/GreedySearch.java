package org.ccp.compiler.plan;

import java.util.Optional;
import java.util.OptionalInt;
import org.ccp.compiler.control.Cancellation;

/**
 * Greedy best-first search with {@link RelaxedPlan}, for any plan at all. A step waits under the estimate of the state
 * before it, so only the states that are taken up are estimated. Steps that are in the relaxed plan also wait in a
 * second queue, which gets more turns while it makes progress. No step is dropped, so no plan is missed.
 */
final class GreedySearch implements StateSearch {
    private static final int TURNS_FOR_PROGRESS = 1000;

    private final SearchSpace space;
    private final Successors successors;
    private final RelaxedPlan heuristic;
    private final long[] state;
    private final long[] before;

    // An entry is a node paired with an operator.
    private final MinQueue allSteps;
    private final MinQueue helpfulSteps;

    private long helpfulTurns;
    private int bestEstimate = Integer.MAX_VALUE;
    private Optional<int[]> plan = Optional.empty();

    GreedySearch(GroundTask task, OptionalInt maxSteps, MemoryBudget budget, Cancellation cancellation) {
        successors = new Successors(task);
        heuristic = new RelaxedPlan(task, cancellation);
        state = task.startState();
        before = state.clone();
        space = new SearchSpace(state.length, maxSteps, budget);
        allSteps = new MinQueue(budget);
        helpfulSteps = new MinQueue(budget);
    }

    @Override
    public boolean advance() {
        int node = space.size() == 0 ? space.add(state, SearchSpace.NONE, SearchSpace.NONE, 0) : take(nextStep());
        if (node != SearchSpace.NONE) {
            successors.visit(state);
            if (successors.isGoal()) {
                plan = Optional.of(space.path(node));
                return true;
            }
            expand(node);
        }
        return allSteps.isEmpty();
    }

    private int take(long step) {
        int parent = SearchSpace.first(step);
        space.readState(parent, before);
        successors.visit(before);
        successors.apply((int) step, state);
        // Every run counts as free, so a state is not taken up again just because it has got cheaper.
        return space.add(state, parent, (int) step, 0);
    }

    private long nextStep() {
        if (helpfulTurns > 0 && !helpfulSteps.isEmpty()) {
            helpfulTurns--;
            return helpfulSteps.remove();
        }
        helpfulTurns++;
        return allSteps.remove();
    }

    private void expand(int node) {
        heuristic.from(state).ifPresent(helpful -> {
            int estimate = helpful.cardinality();
            if (estimate < bestEstimate) {
                bestEstimate = estimate;
                helpfulTurns += TURNS_FOR_PROGRESS;
            }
            for (int operator : successors.applicable()) {
                allSteps.add(estimate, SearchSpace.pair(node, operator));
                if (helpful.get(operator)) {
                    helpfulSteps.add(estimate, SearchSpace.pair(node, operator));
                }
            }
        });
    }

    @Override
    public Optional<int[]> plan() {
        return plan;
    }

    @Override
    public SearchSpace space() {
        return space;
    }

    @Override
    public long work() {
        return space.size();
    }
}
