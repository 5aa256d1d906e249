package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.minimize.Formula;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;

/**
 * Guesses what a ground formula says in general. Objects in scope become their terms, and parts that say the same of
 * all strangers of a sort become a quantifier. Whether a guess is right is for the caller to check.
 */
final class Lifting {
    /** The most variables that one part of a junction is given. */
    private static final int MOST_VARIABLES = 3;
    /** With more strangers than this in one part, trying their combinations takes too long. */
    private static final int MOST_STRANGERS = 6;

    private final AtomTable table;
    private final String variableName;

    /** A lifted formula, and the strangers that its new variables stood for. */
    private record Guess(Expression expression, List<Integer> strangers) {}

    Lifting(AtomTable table, String variableName) {
        this.table = table;
        this.variableName = variableName;
    }

    /** Readings of the formula, in which strangers that are left over are "some object". */
    Stream<Expression> readings(Formula formula, Scope scope) {
        return guesses(formula, scope, false, MOST_VARIABLES + 1).map(Guess::expression);
    }

    /** With no new variable first, then with more and more. */
    private Stream<Guess> guesses(Formula formula, Scope scope, boolean universal, int most) {
        int strangers = strangers(formula, scope).size();
        return IntStream.rangeClosed(0, Math.min(strangers, strangers > MOST_STRANGERS ? 1 : most))
                .boxed()
                .flatMap(count -> quantified(formula, scope, universal, count, 0));
    }

    private Stream<Guess> quantified(Formula formula, Scope scope, boolean universal, int count, int skipped) {
        if (count == 0) {
            return lift(formula, scope).map(lifted -> new Guess(lifted, List.of())).stream();
        }
        List<Integer> strangers = strangers(formula, scope);
        return IntStream.range(skipped, strangers.size()).boxed().flatMap(index -> {
            Scope inner = scope.withVariableFor(strangers.get(index), variableName);
            return quantified(formula, inner, universal, count - 1, index).map(body -> {
                List<Integer> bound = new ArrayList<>(body.strangers());
                bound.add(strangers.get(index));
                return new Guess(quantifier(inner, universal, body.expression()), bound);
            });
        });
    }

    private static Expression quantifier(Scope inner, boolean universal, Expression body) {
        int last = inner.bindings().size() - 1;
        Parameter variable = inner.bindings().get(last).variable();
        Expression guard = Expressions.and(inner.pattern(last));
        return new Expression.Quantified(
                universal,
                variable.name(),
                variable.type(),
                universal ? Expressions.implies(guard, body) : Expressions.and(List.of(guard, body)));
    }

    private Optional<Expression> lift(Formula formula, Scope scope) {
        if (formula instanceof Formula.Leaf leaf) {
            List<Term> terms = Arrays.stream(table.arguments(leaf.atom()))
                    .mapToObj(scope::term)
                    .flatMap(Optional::stream)
                    .toList();
            Expression.Atom ground = table.atom(leaf.atom());
            return Optional.of(new Literal(new Expression.Atom(ground.symbol(), terms), leaf.positive()).expression())
                    .filter(lifted -> terms.size() == ground.arguments().size());
        }
        if (formula instanceof Formula.Equivalence both) {
            return lift(both.left(), scope)
                    .flatMap(left -> lift(both.right(), scope).map(right -> Expressions.iff(left, right)));
        }
        return lift((Formula.Junction) formula, scope);
    }

    private Optional<Expression> lift(Formula.Junction junction, Scope scope) {
        Map<Expression, Set<Integer>> parts = new LinkedHashMap<>();
        for (Formula part : junction.parts()) {
            Optional<Guess> guess =
                    guesses(part, scope, junction.conjunction(), MOST_VARIABLES).findFirst();
            if (guess.isEmpty()) {
                return Optional.empty();
            }
            parts.computeIfAbsent(guess.get().expression(), key -> new HashSet<>())
                    .addAll(guess.get().strangers());
        }
        for (Set<Integer> strangers : parts.values()) {
            if (!strangers.stream().allMatch(one -> strangers.containsAll(scope.strangersLike(one)))) {
                return Optional.empty();
            }
        }
        // In one order, so that parts which differ only in their strangers become equal.
        List<Expression> sorted = parts.keySet().stream()
                .sorted(Comparator.comparing(Lifting::isQuantified).thenComparing(Lifting::sortKey))
                .toList();
        return Optional.of(junction.conjunction() ? Expressions.and(sorted) : Expressions.or(sorted));
    }

    private static boolean isQuantified(Expression part) {
        return part instanceof Expression.Quantified;
    }

    /** Positive literals come first. */
    private static String sortKey(Expression part) {
        return ExpressionPrinter.PLAIN.print(part).replace('-', '~');
    }

    private List<Integer> strangers(Formula formula, Scope scope) {
        return Expressions.atoms(formula.expression(table::atom))
                .flatMapToInt(atom -> Arrays.stream(table.arguments(table.number(atom))))
                .distinct()
                .filter(object -> scope.term(object).isEmpty())
                .boxed()
                .toList();
    }
}
