package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * Stands a static relation in for each shape of comparison. The prover knows no arithmetic, except that a term has at
 * most one value. So what it proves holds whichever numbers a problem has. Safe to use from any thread.
 */
final class NumberRelations {
    private final Sorts sorts;
    private final Map<Expression.NumberComparison, PredicateSymbol> relations = new ConcurrentHashMap<>();

    NumberRelations(Sorts sorts) {
        this.sorts = sorts;
    }

    /** The comparison that gives a variable the value of a term. The variable's name cannot occur in a file. */
    static Expression.NumberComparison valueOf(Term term) {
        return new Expression.NumberComparison(NumberRelation.EQUAL, new Term.Variable(""), term);
    }

    Proposition read(Expression.NumberComparison comparison, Map<String, Individual> scope) {
        List<Individual> arguments =
                Expressions.freeVariables(comparison).stream().map(scope::get).toList();
        return arguments.isEmpty()
                ? Propositions.truth(comparison.holds(variable -> Optional.empty()))
                : Propositions.fact(relation(comparison), arguments);
    }

    private PredicateSymbol relation(Expression.NumberComparison comparison) {
        return relations.computeIfAbsent(comparison.shape(), shape -> {
            List<Individual> parameters = Expressions.freeVariables(shape).stream()
                    .map(name -> Individual.variable(name, "", sorts.all()))
                    .toList();
            Symbol declaration = new Symbol(
                    Symbol.Category.STATIC, ExpressionPrinter.PLAIN.print(shape), List.of(), List.of(), Span.NONE);
            return new PredicateSymbol(declaration, parameters, Propositions.TRUE, Optional.of(shape));
        });
    }

    static List<Expression.NumberComparison> shapesOfEquations(Stream<Expression> formulas) {
        return formulas.flatMap(Expressions::walk)
                .flatMap(NumberRelations::equations)
                .map(Expression.NumberComparison::shape)
                .distinct()
                .toList();
    }

    private static Stream<Expression.NumberComparison> equations(Expression part) {
        if (part instanceof Expression.NumberComparison comparison) {
            boolean definesLeft = comparison.relation() == NumberRelation.EQUAL
                    && comparison.left() instanceof Term.Variable variable
                    && !comparison.right().variables().contains(variable.name());
            return definesLeft ? Stream.of(comparison) : Stream.empty();
        }
        return part.terms().stream().filter(Term::isComputed).map(NumberRelations::valueOf);
    }

    /** The law that the right side of the equation has at most one value. */
    Proposition uniqueValue(Expression.NumberComparison equation) {
        PredicateSymbol relation = relation(equation);
        List<Individual> one =
                relation.parameters().stream().map(Individual::fresh).toList();
        List<Individual> other = new ArrayList<>(one);
        other.set(0, one.get(0).fresh());
        Proposition twoValues = Propositions.and(
                Propositions.fact(relation, one),
                Propositions.fact(relation, other),
                Propositions.not(Propositions.same(one.get(0), other.get(0))));
        return Propositions.not(Propositions.exists(one, Propositions.exists(other.get(0), twoValues)));
    }
}
