package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Finds the inequalities of an action's signature that have to be said. A block that is held is not also clear. */
final class Inequalities {
    private Inequalities() {}

    /** Those that the precondition allows to fail in some legal state of some world, in the precondition's variables. */
    static List<Expression> needed(
            Symbol action, Statement.Precondition precondition, List<Semantics> worlds, Cancellation cancellation) {
        Map<String, Term> renaming = new HashMap<>();
        for (int index = 0; index < action.arity(); index++) {
            renaming.put(
                    action.parameters().get(index).name(),
                    precondition.action().arguments().get(index));
        }
        List<Expression> needed = new ArrayList<>();
        for (Symbol.Inequality pair : action.inequalities()) {
            Expression equal = Expressions.substitute(new Expression.Equal(pair.left(), pair.right()), renaming);
            Expression failing = Expressions.and(List.of(equal, precondition.body()));
            if (worlds.stream().anyMatch(world -> canHold(failing, precondition, world, cancellation))) {
                needed.add(Expressions.not(equal));
            }
        }
        return needed;
    }

    private static boolean canHold(
            Expression formula, Statement.Precondition precondition, Semantics world, Cancellation cancellation) {
        GroundAction action = world.action(precondition.action().symbol());

        return action.symmetry().rows(action.signature()).stream()
                .map(row -> Expansion.binding(precondition.action(), row))
                .anyMatch(binding ->
                        world.satisfying(formula, binding, cancellation).isPresent());
    }
}
