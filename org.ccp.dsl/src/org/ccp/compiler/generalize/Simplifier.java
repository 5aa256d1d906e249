package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;
import org.ccp.compiler.objects.ObjectSet;
import org.ccp.compiler.objects.Universe;

/** Makes a clause as short and as general as it can be while it stays right at every spot. */
final class Simplifier {
    private final List<Spot> spots;
    private final Predicate<Clause> isSound;

    Simplifier(List<Spot> spots, Predicate<Clause> isSound) {
        this.spots = spots;
        this.isSound = isSound;
    }

    Clause simplify(Clause clause, Goal goal, Scope scope) {
        Clause current = clause;
        while (true) {
            Clause old = current;
            Optional<Clause> better = Stream.concat(
                            shorter(old.condition(), true).map(old::when), wider(old, goal, scope))
                    .filter(variant -> isSound.test(variant) && keepsCover(old, variant))
                    .findFirst();
            if (better.isEmpty()) {
                return current;
            }
            current = better.get();
        }
    }

    private boolean keepsCover(Clause old, Clause variant) {
        return spots.stream().noneMatch(spot -> spot.gains(old, List.of(variant)));
    }

    /** The formula with one part made constant, from first to last. The whole is only ever made true. */
    private static Stream<Expression> shorter(Expression formula, boolean outermost) {
        if (formula instanceof Expression.Truth) {
            return Stream.empty();
        }
        Stream<Expression> constants =
                outermost ? Stream.of(Expression.TRUE) : Stream.of(Expression.TRUE, Expression.FALSE);
        if (formula instanceof Expression.Not not && not.operand().operands().isEmpty()) {
            return constants;
        }
        List<Expression> operands = formula.operands();
        return Stream.concat(constants, operands.stream().flatMap(operand -> shorter(operand, false)
                .map(variant -> withoutIdleQuantifier(
                        Expressions.rebuild(formula, term -> term, part -> part == operand ? variant : part)))));
    }

    private static Expression withoutIdleQuantifier(Expression formula) {
        return formula instanceof Expression.Quantified quantifier
                        && !Expressions.freeVariables(quantifier.body()).contains(quantifier.variable())
                ? quantifier.body()
                : formula;
    }

    /** The clause with a larger type for one variable, as long as that fits wherever the variable stands. */
    private static Stream<Clause> wider(Clause clause, Goal goal, Scope scope) {
        Universe universe = scope.world().vocabulary().universe();
        return IntStream.range(0, clause.variables().size()).boxed().flatMap(index -> {
            Parameter variable = clause.variables().get(index);
            ObjectSet own = universe.type(variable.type());
            List<ObjectSet> positions = positions(clause, goal, new Term.Variable(variable.name()), universe);
            return scope.world().description().types().stream()
                    .map(Type::name)
                    .filter(name -> universe.type(name).size() > own.size()
                            && universe.type(name).containsAll(own)
                            && positions.stream().allMatch(position -> position.containsAll(universe.type(name))))
                    .map(name -> {
                        List<Parameter> variables = new ArrayList<>(clause.variables());
                        variables.set(index, new Parameter(variable.name(), name));
                        return new Clause(variables, clause.arguments(), clause.condition());
                    });
        });
    }

    private static List<ObjectSet> positions(Clause clause, Goal goal, Term variable, Universe universe) {
        return Stream.concat(
                        Stream.of(new Atom(goal.fluent(), clause.arguments())), Expressions.atoms(clause.condition()))
                .flatMap(atom -> IntStream.range(0, atom.arguments().size())
                        .filter(place -> atom.arguments().get(place).equals(variable))
                        .mapToObj(universe.signature(atom.symbol())::position))
                .toList();
    }
}
