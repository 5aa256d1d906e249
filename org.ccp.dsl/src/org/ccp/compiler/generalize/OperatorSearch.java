package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.coherence.Coherence;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.Evidence;
import org.ccp.compiler.result.Generalization.NoOperator;
import org.ccp.compiler.result.Incoherence;

/** Derives an action's operator where there are enough objects for every pattern, and checks it at other sizes. */
final class OperatorSearch {
    private static final int SMALL_SIZES = 3;

    private final Description description;
    private final Symbol action;
    private final Statement.Precondition precondition;
    private final Atom head;
    private final Worlds worlds;
    private final IntUnaryOperator enough;
    private final List<Goal> goals = new ArrayList<>(List.of(Goal.BLOCKED));
    /** The description's own world with so many more objects of each sort. */
    private final IntFunction<Semantics> enlarged;

    private final Cancellation cancellation;

    OperatorSearch(Description description, Symbol action, IntFunction<Semantics> enlarged, Cancellation cancellation) {
        this.description = description;
        this.action = action;
        this.enlarged = enlarged;
        this.cancellation = cancellation;
        precondition = description.precondition(action.name());
        head = precondition.action();
        worlds = new Worlds(description, head, cancellation);
        enough = worlds.enough();
        for (boolean value : new boolean[] {true, false}) {
            description.symbols().stream()
                    .filter(Symbol::isFluent)
                    .forEach(fluent -> goals.add(new Goal(fluent.name(), value)));
        }
    }

    Generalization run(boolean inSimpleClass) {
        if (Coherence.check(worlds.sizes().open(enough), cancellation).stream()
                .anyMatch(found -> found.kind() == Incoherence.Kind.INCOHERENT_ATOM)) {
            return new NoOperator(action, "with more objects, the domain would need atoms that are not legal");
        }
        Optional<String> undetermined = undeterminedFluent();
        if (undetermined.isPresent()) {
            return new NoOperator(
                    action, "with enough objects and any statics, it leaves '" + undetermined.get() + "' undetermined");
        }
        IntUnaryOperator more = sort -> enough.applyAsInt(sort) + 1;
        IntUnaryOperator given =
                sort -> Math.min(enough.applyAsInt(sort), worlds.sizes().given(sort));
        // A second try has one more spare object. A third gives up sizes below the author's.
        return attempt(joined(List.of(enough, given), smallSizes()), more, true, inSimpleClass)
                .or(() -> attempt(joined(List.of(more, enough, given), smallSizes()), more, true, inSimpleClass))
                .or(() -> attempt(List.of(enough, given), more, false, false))
                .orElse(new NoOperator(action, "no formula was found that says what it does at every size"));
    }

    private Optional<String> undeterminedFluent() {
        List<Situation> situations = worlds.situations(enough);
        return goals.stream()
                .filter(goal -> situations.stream()
                        .flatMap(situation -> situation.spots(goal).stream())
                        .anyMatch(spot -> !spot.isDeterminate()))
                .map(Goal::fluent)
                .findFirst();
    }

    /** Few objects of every sort, and then a single object of each sort in turn. */
    private List<IntUnaryOperator> smallSizes() {
        List<IntUnaryOperator> sizes = new ArrayList<>();
        IntStream.rangeClosed(1, SMALL_SIZES).forEach(count -> sizes.add(sort -> count));
        IntStream.range(0, worlds.sizes().sortCount())
                .forEach(scarce -> sizes.add(sort -> sort == scarce ? 1 : enough.applyAsInt(sort)));
        return sizes;
    }

    private Optional<Generalization> attempt(
            List<IntUnaryOperator> sizes, IntUnaryOperator unseen, boolean holdsBelow, boolean provable) {
        List<Situation> situations = sizes.stream()
                .flatMap(size -> worlds.situations(size).stream())
                .distinct()
                .toList();
        Map<Goal, List<Clause>> clauses = new LinkedHashMap<>();
        for (Goal goal : goals) {
            worlds.synthesis(goal, false).solve(situations).ifPresent(found -> clauses.put(goal, found));
            if (!clauses.containsKey(goal)) {
                return Optional.empty();
            }
        }
        Draft draft = new Draft(head, clauses);
        List<Semantics> open =
                joined(sizes, List.of(unseen)).stream().map(worlds::open).toList();
        List<Semantics> checked = List.of(enlarged.apply(0), enlarged.apply(1), enlarged.apply(2), worlds.open(unseen));
        if (!checked.stream().allMatch(world -> draft.isRightIn(world, goal -> true, cancellation))) {
            return Optional.empty();
        }
        return Optional.of(new Generalization.LiftedOperator(
                action,
                parameters(),
                precondition.body(),
                Inequalities.needed(action, precondition, open, cancellation),
                draft.implicitPrecondition(),
                draft.effects(),
                new Evidence(
                        provable && Proof.holds(draft, action, description, worlds, cancellation),
                        checked.stream().map(OperatorSearch::size).distinct().toList(),
                        holdsBelow)));
    }

    private List<Parameter> parameters() {
        return IntStream.range(0, action.arity())
                .mapToObj(index -> new Parameter(
                        head.arguments().get(index).name(),
                        action.parameters().get(index).type()))
                .toList();
    }

    private static Map<String, Integer> size(Semantics world) {
        Map<String, Integer> size = new LinkedHashMap<>();
        world.description()
                .types()
                .forEach(type -> size.put(type.name(), type.objects().size()));
        return size;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
