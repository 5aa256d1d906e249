package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.result.Generalization.LiftedEffect;

/** An operator that has yet to be checked: the clauses for each goal of an action. */
record Draft(Atom head, Map<Goal, List<Clause>> clauses) {
    /** Whether, for the chosen goals, it gives each instance in the world just the ground compiler's transitions. */
    boolean isRightIn(Semantics world, Predicate<Goal> chosen, Cancellation cancellation) {
        AtomicBoolean right = new AtomicBoolean(true);
        Situation.forEach(
                world,
                head,
                cancellation,
                situation -> right.set(right.get()
                        && clauses.keySet().stream().filter(chosen).allMatch(goal -> meets(goal, situation))));
        return right.get();
    }

    private boolean meets(Goal goal, Situation situation) {
        List<Clause> ofGoal = clauses.get(goal);
        return situation.spots(goal).stream()
                .allMatch(spot -> spot.isCoveredBy(ofGoal) && ofGoal.stream().allMatch(spot::tolerates));
    }

    Expression implicitPrecondition() {
        return MissingCondition.noneOf(clauses.get(Goal.BLOCKED));
    }

    List<LiftedEffect> effects() {
        List<LiftedEffect> effects = new ArrayList<>();
        clauses.forEach((goal, ofGoal) -> {
            for (Clause clause : goal.equals(Goal.BLOCKED) ? List.<Clause>of() : ofGoal) {
                Literal literal = new Literal(new Atom(goal.fluent(), clause.arguments()), goal.value());
                effects.add(new LiftedEffect(clause.variables(), clause.condition(), literal));
            }
        });
        // Adds come first, and plain effects before the others, as people write them.
        effects.sort(
                Comparator.comparing((LiftedEffect effect) -> !effect.literal().positive())
                        .thenComparing(effect -> !effect.variables().isEmpty()
                                || !effect.condition().equals(Expression.TRUE)));
        return effects;
    }
}
