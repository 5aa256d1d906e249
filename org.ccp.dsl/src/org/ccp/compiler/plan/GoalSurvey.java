package org.ccp.compiler.plan;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Impasse;

/** Goes through the reachable states, the nearest first, and notes which parts of the goal hold together. */
final class GoalSurvey {
    private static final int MOST_STATES = 1_000_000;

    /** Up to this size, every set of parts is tried, so that the result is a smallest one. */
    private static final int FEW_PARTS = 3;

    private static final int MOST_PARTS_TO_COMBINE = 40;

    private final GroundTask task;
    private final SearchSpace space;
    private final Cancellation cancellation;

    /** The sets of parts that hold in some state. */
    private final Set<BitSet> met = new HashSet<>();

    private BitSet best = new BitSet();
    private int bestNode;

    GoalSurvey(GroundTask task, MemoryBudget budget, Cancellation cancellation) {
        this.task = task;
        this.cancellation = cancellation;
        space = new SearchSpace(task.startState().length, OptionalInt.empty(), budget);
    }

    /** Empty if some state satisfies all the parts. */
    Optional<Impasse> rivalry(List<Expression> parts, Function<TaskOperator, Atom> instances) {
        boolean complete = explore();
        if (best.cardinality() == parts.size()) {
            return Optional.empty();
        }
        List<Integer> all = IntStream.range(0, parts.size()).boxed().toList();
        return Optional.of(new Impasse.Rivalry(
                (complete ? smallest(all) : all).stream().map(parts::get).toList(),
                complete,
                Arrays.stream(space.path(bestNode))
                        .mapToObj(task.operators()::get)
                        .map(instances)
                        .toList(),
                all.stream().filter(part -> !best.get(part)).map(parts::get).toList()));
    }

    /** Returns whether it has seen every state. Nodes are numbered as they are found, so they serve as the queue. */
    private boolean explore() {
        Successors successors = new Successors(task);
        long[] state = task.startState();
        long[] next = state.clone();
        try {
            space.add(state, SearchSpace.NONE, SearchSpace.NONE, 0);
            for (int node = 0; node < space.size(); node++) {
                cancellation.check();
                space.readState(node, state);
                successors.visit(state);
                note(node, successors);
                if (space.size() > MOST_STATES || successors.isGoal()) {
                    return false;
                }
                for (int operator : successors.applicable()) {
                    successors.apply(operator, next);
                    space.add(next, node, operator, 0);
                }
            }
            return true;
        } catch (MemoryBudget.SpentException spent) {
            return false;
        }
    }

    private void note(int node, Successors successors) {
        BitSet holding = new BitSet();
        for (int part = 0; part < task.partLiterals().length; part++) {
            holding.set(part, successors.holds(task.partLiterals()[part]));
        }
        if (met.add(holding) && holding.cardinality() > best.cardinality()) {
            best = holding;
            bestNode = node;
        }
    }

    private List<Integer> smallest(List<Integer> all) {
        List<Integer> needed = new ArrayList<>(all);
        for (Integer part : all) {
            if (neverHold(needed.stream().filter(other -> !other.equals(part)).toList())) {
                needed.remove(part);
            }
        }
        for (int size = 1; size < needed.size() && size <= FEW_PARTS && all.size() <= MOST_PARTS_TO_COMBINE; size++) {
            Optional<Set<Integer>> fewer = Sets.combinations(new LinkedHashSet<>(all), size).stream()
                    .filter(this::neverHold)
                    .findFirst();
            if (fewer.isPresent()) {
                return List.copyOf(fewer.get());
            }
        }
        return needed;
    }

    private boolean neverHold(Collection<Integer> parts) {
        cancellation.check();
        return met.stream().noneMatch(holding -> parts.stream().allMatch(holding::get));
    }
}
