package org.ccp.compiler.plan;

import java.util.Optional;
import java.util.OptionalInt;

/** A*. A state is taken up again whenever a better run to it is found. */
final class CheapestSearch implements StateSearch {
    /** Making and looking up a state takes about as long as an estimator needs for this many links. */
    private static final int WORK_OF_STATE = 100;

    private final GroundTask task;
    private final CostEstimator estimator;
    private final SearchSpace space;
    private final Successors successors;
    private final long dearestStep;
    private final long[] state;
    private final long[] next;

    /** The nodes by the least cost of a plan through them. Ties go to the one nearer the goal, and then the older. */
    private final MinQueue open;

    private Optional<int[]> plan = Optional.empty();
    private long stateCount;

    CheapestSearch(GroundTask task, CostEstimator estimator, OptionalInt maxSteps, MemoryBudget budget) {
        this.task = task;
        this.estimator = estimator;
        successors = new Successors(task);
        dearestStep = task.operators().stream().mapToLong(TaskOperator::cost).reduce(1, Math::max);
        state = task.startState();
        next = state.clone();
        space = new SearchSpace(state.length, maxSteps, budget);
        open = new MinQueue(budget);
    }

    @Override
    public boolean advance() {
        if (space.size() == 0) {
            enqueue(space.add(state, SearchSpace.NONE, SearchSpace.NONE, 0), estimator.estimate(state));
            return open.isEmpty();
        }
        int node = (int) open.remove();
        if (!space.isOutdone(node)) {
            space.readState(node, state);
            successors.visit(state);
            if (successors.isGoal()) {
                plan = Optional.of(space.path(node));
                return true;
            }
            expand(node);
        }
        return open.isEmpty();
    }

    private void expand(int node) {
        CostEstimator.SuccessorEstimator estimates = null;
        int[] applicable = successors.applicable();
        stateCount += 1 + applicable.length;
        for (int operator : applicable) {
            successors.apply(operator, next);
            int child = space.add(
                    next,
                    node,
                    operator,
                    space.cost(node) + task.operators().get(operator).cost());
            if (child != SearchSpace.NONE) {
                estimates = estimates == null ? estimator.after(state) : estimates;
                enqueue(child, estimates.estimate(operator, next));
            }
        }
    }

    private void enqueue(int node, long estimate) {
        if (estimate != CostEstimator.DEAD_END && space.allowsMoreSteps(node, estimate / dearestStep)) {
            open.add(space.cost(node) + estimate, SearchSpace.pair((int) Math.min(estimate, Integer.MAX_VALUE), node));
        }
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
        return WORK_OF_STATE * stateCount + estimator.work();
    }
}
