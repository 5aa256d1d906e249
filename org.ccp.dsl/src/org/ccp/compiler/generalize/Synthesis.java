package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.minimize.Formula;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectSet;
import org.ccp.compiler.objects.Universe;

/**
 * Finds clauses with variables that meet a goal exactly in some situations. It takes a spot that is not yet covered,
 * lifts its ground condition, guards that with the spot's whole pattern of equalities and types, and then drops all
 * that no spot needs.
 */
final class Synthesis {
    private final Goal goal;
    private final Set<String> constants;
    private final Set<String> reserved;
    private final List<Spot> spots = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();
    private final boolean coherent;

    /**
     * @param constants the objects that clauses may name
     * @param reserved names that no variable may have
     * @param coherent whether conditions must be fit for a file; otherwise an illegal atom in one is simply false
     */
    Synthesis(Goal goal, Set<String> constants, Set<String> reserved, boolean coherent) {
        this.goal = goal;
        this.constants = constants;
        this.reserved = reserved;
        this.coherent = coherent;
    }

    /** Empty if no clauses were found. Earlier situations shape the clauses, so the largest should come first. */
    Optional<List<Clause>> solve(List<Situation> situations) {
        situations.forEach(situation -> spots.addAll(situation.spots(goal)));
        List<Spot> generalFirst = new ArrayList<>(spots);
        generalFirst.sort(Comparator.comparingLong(spot -> -anonymousObjects(spot)));
        for (Spot spot : generalFirst) {
            if (!spot.isCoveredBy(clauses) && !cover(spot)) {
                return Optional.empty();
            }
        }
        for (int index = clauses.size() - 1; index >= 0; index--) {
            Clause clause = clauses.remove(index);
            if (!spots.stream().allMatch(spot -> spot.isCoveredBy(clauses))) {
                clauses.add(index, clause);
            }
        }
        return Optional.of(List.copyOf(clauses));
    }

    private long anonymousObjects(Spot spot) {
        Universe universe = spot.situation().world().vocabulary().universe();
        return IntStream.concat(Arrays.stream(spot.situation().arguments()), Arrays.stream(spot.objects()))
                .distinct()
                .filter(object -> !constants.contains(universe.constant(object).name()))
                .count();
    }

    private boolean cover(Spot spot) {
        if (!spot.isDeterminate()) {
            return false;
        }
        Scope scope = scope(spot);
        int parameters = spot.situation().arguments().length;
        List<Parameter> variables = scope.bindings().stream()
                .skip(parameters)
                .map(Scope.Binding::variable)
                .toList();
        List<Term> arguments = Arrays.stream(spot.objects())
                .mapToObj(object -> scope.term(object).orElseThrow())
                .toList();
        Expression pattern = Expressions.and(IntStream.range(0, scope.bindings().size())
                .mapToObj(index -> Expressions.and(scope.pattern(index)))
                .toList());
        Lifting lifting = new Lifting(scope.world().vocabulary().atoms(), usualName(spot));
        for (Formula alternative : alternatives(spot.shortestCondition())) {
            lifting.readings(alternative, scope)
                    .map(reading -> new Clause(variables, arguments, Expressions.and(List.of(pattern, reading))))
                    .filter(clause -> spot.gains(clause, clauses) && isSound(clause))
                    .findFirst()
                    .ifPresent(
                            clause -> clauses.add(new Simplifier(spots, this::isSound).simplify(clause, goal, scope)));
            if (spot.isCoveredBy(clauses)) {
                return true;
            }
        }
        return false;
    }

    private static List<Formula> alternatives(Formula condition) {
        return condition instanceof Formula.Junction junction && !junction.conjunction()
                ? junction.parts()
                : List.of(condition);
    }

    private boolean isSound(Clause clause) {
        return spots.stream().allMatch(spot -> spot.tolerates(clause) && (!coherent || spot.isCoherent(clause)));
    }

    /** The action's parameters, then a variable for each other object of the spot that is no constant. */
    private Scope scope(Spot spot) {
        Situation situation = spot.situation();
        Semantics world = situation.world();
        Universe universe = world.vocabulary().universe();
        ObjectSet named =
                ObjectSet.of(constants.stream().mapToInt(universe::number).toArray());
        Scope scope = new Scope(world, named, reserved, List.of());
        List<Parameter> parameters =
                universe.signature(situation.head().symbol()).symbol().parameters();
        for (int index = 0; index < parameters.size(); index++) {
            String name = situation.head().arguments().get(index).name();
            scope = scope.with(
                    new Parameter(name, parameters.get(index).type()), situation.arguments()[index]);
        }
        for (int index = 0; index < spot.objects().length; index++) {
            if (scope.term(spot.objects()[index]).isEmpty()) {
                Parameter declared =
                        universe.signature(goal.fluent()).symbol().parameters().get(index);
                scope = scope.withVariableFor(spot.objects()[index], declared.name());
            }
        }
        return scope;
    }

    /** A name in the case that the author uses for variables. */
    private static String usualName(Spot spot) {
        boolean capitals = spot.situation().head().arguments().stream()
                .anyMatch(term -> Character.isUpperCase(term.name().codePointAt(0)));
        return capitals ? "Y" : "y";
    }
}
