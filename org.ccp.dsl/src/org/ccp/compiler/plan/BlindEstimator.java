package org.ccp.compiler.plan;

/** Knows only that a state which is no goal needs another step. */
final class BlindEstimator implements CostEstimator {
    private final Successors tester;
    private final long cheapestStep;

    BlindEstimator(GroundTask task) {
        tester = new Successors(task);
        cheapestStep =
                task.operators().stream().mapToLong(TaskOperator::cost).min().orElse(DEAD_END);
    }

    @Override
    public long estimate(long[] state) {
        tester.visit(state);
        return tester.isGoal() ? 0 : cheapestStep;
    }

    @Override
    public SuccessorEstimator after(long[] state) {
        return (operator, next) -> estimate(next);
    }

    @Override
    public long work() {
        return 0;
    }
}
