package org.ccp.dsl.formats.pddl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Equal;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Generalization.LiftedEffect;

/**
 * Drops conditions that PDDL makes needless. In PDDL an atom that is both added and deleted ends up true. So a
 * delete needs no condition whose only job is to keep it from undoing an add, such as {@code from != to} in a move.
 */
final class AddWins {
    private AddWins() {}

    /**
     * Returns the effects without their conditions, if every condition can be dropped and no effect has variables of
     * its own. Otherwise returns them unchanged.
     */
    static List<LiftedEffect> relax(List<LiftedEffect> effects, NormalForm scope) {
        if (effects.stream().anyMatch(effect -> !effect.variables().isEmpty())) {
            return effects;
        }
        Map<Literal, Expression> conditions = new LinkedHashMap<>();
        effects.forEach(effect -> conditions.merge(
                effect.literal(), effect.condition(), (one, other) -> Expressions.or(List.of(one, other))));
        List<Atom> adds = conditions.keySet().stream()
                .filter(Literal::positive)
                .map(add -> scope.of(add).atom())
                .toList();
        boolean plain = conditions.entrySet().stream()
                .allMatch(effect -> Case.split(scope.copy().of(Expressions.not(effect.getValue()))).stream()
                        .allMatch(exception -> !effect.getKey().positive()
                                && isAdded(scope.of(effect.getKey()).atom(), exception, adds)));
        return plain
                ? conditions.keySet().stream()
                        .map(literal -> new LiftedEffect(List.of(), Expression.TRUE, literal))
                        .toList()
                : effects;
    }

    /** Whether the atom is the same as one of the adds, given the equalities that hold in this case. */
    private static boolean isAdded(Atom atom, Case exception, List<Atom> adds) {
        Map<Term, Term> merged = new HashMap<>();
        for (Expression conjunct : exception.conjuncts()) {
            if (conjunct instanceof Equal equal) {
                Term left = representative(equal.left(), merged);
                Term right = representative(equal.right(), merged);
                if (!left.equals(right)) {
                    merged.put(left, right);
                }
            }
        }
        UnaryOperator<Expression> unified =
                formula -> Expressions.rebuild(formula, term -> representative(term, merged), operand -> operand);
        return adds.stream().map(unified).anyMatch(unified.apply(atom)::equals);
    }

    private static Term representative(Term term, Map<Term, Term> merged) {
        return merged.containsKey(term) ? representative(merged.get(term), merged) : term;
    }
}
