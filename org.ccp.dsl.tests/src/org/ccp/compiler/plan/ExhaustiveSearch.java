package org.ccp.compiler.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Costs;
import org.ccp.testing.BruteForce;

/** The reference for planning: it tries every run over the brute-force transitions. */
final class ExhaustiveSearch {
    private final Map<Atom, Map<Integer, List<Integer>>> transitions = new LinkedHashMap<>();
    private final Costs costs;

    ExhaustiveSearch(BruteForce reference, Costs costs) {
        this.costs = costs;
        reference.grounder().atoms(Symbol.Category.ACTION).stream()
                .filter(instance -> costs.of(instance).isPresent())
                .forEach(instance -> transitions.put(instance, reference.transitions(instance)));
    }

    boolean isDeterminate() {
        return transitions.values().stream()
                .flatMap(moves -> moves.values().stream())
                .allMatch(ends -> ends.size() <= 1);
    }

    /** The least cost of each state that a run with at most so many steps ends in. */
    Map<Integer, Long> leastCosts(int start, int maxSteps) {
        Map<Integer, Long> least = Map.of(start, 0L);
        for (int step = 0; step < maxSteps; step++) {
            Map<Integer, Long> further = new TreeMap<>(least);
            least.forEach((state, cost) -> transitions.forEach((instance, moves) -> moves.getOrDefault(state, List.of())
                    .forEach(end -> further.merge(end, cost + costs.of(instance).orElseThrow(), Math::min))));
            if (further.equals(least)) {
                break;
            }
            least = further;
        }
        return least;
    }

    /** The state after the steps, each of which must have an outcome. */
    int end(int start, List<Atom> steps) {
        int state = start;
        for (Atom step : steps) {
            state = transitions.get(step).get(state).get(0);
        }
        return state;
    }
}
