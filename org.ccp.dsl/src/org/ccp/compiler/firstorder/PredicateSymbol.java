package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Symbol;

/** A fluent, a static relation or an action, with the arguments that its declaration allows. It equals only itself. */
public final class PredicateSymbol {
    private final Symbol declaration;
    private final List<Individual> parameters;
    private final Proposition inequalities;
    private final Optional<Expression.NumberComparison> comparison;

    PredicateSymbol(Symbol declaration, List<Individual> parameters, Proposition inequalities) {
        this(declaration, parameters, inequalities, Optional.empty());
    }

    PredicateSymbol(
            Symbol declaration,
            List<Individual> parameters,
            Proposition inequalities,
            Optional<Expression.NumberComparison> comparison) {
        this.comparison = comparison;
        this.declaration = declaration;
        this.parameters = parameters;
        this.inequalities = inequalities;
    }

    public Symbol declaration() {
        return declaration;
    }

    /** A variable for each position, which ranges over its type. */
    public List<Individual> parameters() {
        return parameters;
    }

    /** The comparison about its parameters that this relation stands for, if it is not a declared one. */
    Optional<Expression.NumberComparison> comparison() {
        return comparison;
    }

    /** A new static relation with the same signature. It can stand for this fluent's values in an unknown state. */
    public PredicateSymbol unknownTwin() {
        Symbol relation = new Symbol(
                Symbol.Category.STATIC,
                declaration.name(),
                declaration.parameters(),
                declaration.inequalities(),
                declaration.span());
        return new PredicateSymbol(relation, parameters, inequalities);
    }

    /** Adds the objects that the signature names. */
    void addConstants(Set<Individual> found) {
        for (Proposition inequality : inequalities.conjuncts()) {
            inequality.parts().get(0).terms().stream()
                    .filter(Individual::isConstant)
                    .forEach(found::add);
        }
    }

    /** Holds if the arguments have the declared types and keep the declared inequalities. */
    public Proposition allows(List<Individual> arguments) {
        List<Proposition> tests = new ArrayList<>();
        for (int index = 0; index < arguments.size(); index++) {
            tests.add(Propositions.member(
                    arguments.get(index), parameters.get(index).range()));
        }
        tests.add(Propositions.substitute(inequalities, parameters, arguments));
        return Propositions.and(tests);
    }
}
