package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccp.compiler.coherence.Legality;
import org.ccp.compiler.coherence.Ranges;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.ObjectNumbers;

/**
 * Tries objects for the unbound variables of a law or a constraint. It tests each conjunct as soon as that conjunct's
 * variables are bound, so that a failure cuts the search short. It runs once.
 */
final class BindingSearch {
    /** The search stops at this many instances, which is enough to choose a short chain from. */
    private static final int MOST_INSTANCES = 200;

    private final Vocabulary vocabulary;
    private final Legality legality;
    private final State state;
    private final Cancellation cancellation;
    private final Map<String, ObjectNumbers> ranges;
    private final List<String> open = new ArrayList<>();
    private final Map<String, Integer> binding = new HashMap<>();
    private final List<Map<String, Integer>> found = new ArrayList<>();

    BindingSearch(
            Vocabulary vocabulary, Statement statement, Legality legality, State state, Cancellation cancellation) {
        this.vocabulary = vocabulary;
        this.legality = legality;
        this.state = state;
        this.cancellation = cancellation;
        ranges = Ranges.of(statement, vocabulary.universe());
    }

    /** The ways to extend the given binding so that the condition holds in the state. */
    List<Map<String, Integer>> run(Expression condition, Map<String, Integer> given) {
        binding.putAll(given);
        ranges.keySet().stream().filter(name -> !given.containsKey(name)).forEach(open::add);
        if (given.keySet().stream().allMatch(name -> ranges.get(name).contains(given.get(name)))) {
            extend(0, Expressions.conjuncts(condition).stream().collect(Collectors.groupingBy(this::depth)));
        }
        return found;
    }

    private int depth(Expression conjunct) {
        return Expressions.freeVariables(conjunct).stream()
                        .mapToInt(open::indexOf)
                        .max()
                        .orElse(-1)
                + 1;
    }

    private void extend(int depth, Map<Integer, List<Expression>> conjunctsByDepth) {
        cancellation.check();
        for (Expression conjunct : conjunctsByDepth.getOrDefault(depth, List.of())) {
            if (!state.holds(Expansion.of(conjunct, binding, vocabulary))
                    || legality.leavesIllegalAtom(conjunct, binding)) {
                return;
            }
        }
        if (depth == open.size()) {
            found.add(Map.copyOf(binding));
            return;
        }
        ObjectNumbers range = ranges.get(open.get(depth));
        for (int index = 0; index < range.size() && found.size() < MOST_INSTANCES; index++) {
            binding.put(open.get(depth), range.get(index));
            extend(depth + 1, conjunctsByDepth);
        }
        binding.remove(open.get(depth));
    }
}
