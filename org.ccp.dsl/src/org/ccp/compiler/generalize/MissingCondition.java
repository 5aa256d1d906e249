package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;

/** The implicit precondition of a whole action, as a formula that can be added to its {@code Precond}. */
public final class MissingCondition {
    private MissingCondition() {}

    /**
     * A coherent formula that excludes exactly the states in which an instance has no transition; if possible, one
     * that does so for more objects too.
     *
     * @param head the action with the variables that the formula is to use
     */
    public static Optional<Expression> of(Description description, Atom head, Cancellation cancellation) {
        Worlds worlds = new Worlds(description, head, cancellation);
        try {
            List<Situation> given = worlds.situations(worlds.sizes()::given);
            List<Situation> both = new ArrayList<>(worlds.situations(worlds.enough()));
            both.addAll(given);
            return Stream.of(both, given)
                    .flatMap(situations -> worlds.synthesis(Goal.BLOCKED, true).solve(situations).stream())
                    .findFirst()
                    .map(MissingCondition::noneOf);
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
    }

    /** Holds where none of the clauses fires. */
    static Expression noneOf(List<Clause> clauses) {
        return Expressions.and(
                clauses.stream().map(clause -> negation(clause.condition())).toList());
    }

    /** With the sign moved inwards as far as that reads better. */
    private static Expression negation(Expression formula) {
        if (formula instanceof Expression.And || formula instanceof Expression.Or) {
            List<Expression> parts =
                    formula.operands().stream().map(MissingCondition::negation).toList();
            return formula instanceof Expression.And ? Expressions.or(parts) : Expressions.and(parts);
        }
        if (formula instanceof Expression.Implies implies) {
            return Expressions.and(List.of(implies.premise(), negation(implies.conclusion())));
        }
        return formula instanceof Expression.Quantified all && all.universal()
                ? new Expression.Quantified(false, all.variable(), all.type(), negation(all.body()))
                : Expressions.not(formula);
    }
}
