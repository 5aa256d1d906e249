package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Turns the expressions of a description into propositions. Safe to use from any thread. */
public final class PropositionReader {
    private final Sorts sorts;
    private final Map<String, Individual> constants = new ConcurrentHashMap<>();
    private final Map<String, PredicateSymbol> symbols = new LinkedHashMap<>();
    private final Map<String, PredicateSymbol> actions = new LinkedHashMap<>();
    private final NumberRelations numbers;

    /**
     * The individuals for some arguments.
     *
     * @param computed the new variables that stand for the computed arguments
     * @param definition holds if each of those has the value of its term
     */
    public record ArgumentValues(List<Individual> all, List<Individual> computed, Proposition definition) {
        /** Holds if the arguments have values, and the formula about them is true. */
        public Proposition satisfy(Proposition formula) {
            return computed.isEmpty() ? formula : Propositions.exists(computed, Propositions.and(definition, formula));
        }
    }

    public PropositionReader(Description description) {
        sorts = new Sorts(description.types());
        numbers = new NumberRelations(sorts);
        description.symbols().forEach(symbol -> (symbol.isAction() ? actions : symbols)
                .put(symbol.name(), declare(symbol)));
    }

    private PredicateSymbol declare(Symbol symbol) {
        Map<String, Individual> scope = new LinkedHashMap<>();
        symbol.parameters().forEach(each -> scope.put(each.name(), variable(each.name(), each.type())));
        Proposition inequalities = Propositions.and(symbol.inequalities().stream()
                .map(pair -> Propositions.not(Propositions.same(term(pair.left(), scope), term(pair.right(), scope))))
                .toList());
        return new PredicateSymbol(symbol, List.copyOf(scope.values()), inequalities);
    }

    public Sorts sorts() {
        return sorts;
    }

    /** A fluent or a static relation. */
    public PredicateSymbol symbol(String name) {
        return symbols.get(name);
    }

    public PredicateSymbol action(String name) {
        return actions.get(name);
    }

    /** The shapes of the equations that give the computed terms of these formulas their values. */
    public static List<Expression.NumberComparison> equations(Stream<Expression> formulas) {
        return NumberRelations.shapesOfEquations(formulas);
    }

    /** What the prover may assume about the {@link #equations}: each term has at most one value. */
    public List<Proposition> arithmeticLaws(List<Expression.NumberComparison> equations) {
        return equations.stream().map(numbers::uniqueValue).toList();
    }

    /** A new variable that ranges over a type. */
    public Individual variable(String name, String type) {
        return Individual.variable(name, type, sorts.types().get(type));
    }

    private Individual term(Term term, Map<String, Individual> scope) {
        return term.match(
                variable -> scope.get(variable.name()),
                constant -> constants.computeIfAbsent(
                        constant.name(), name -> Individual.constant(name, sorts.only(sorts.sortOf(name)))),
                computed -> {
                    throw new IllegalArgumentException("Only an argument may be computed: " + computed.text());
                });
    }

    /** The arguments of an atom of the symbol. */
    public ArgumentValues arguments(Expression.Atom atom, PredicateSymbol symbol, Map<String, Individual> scope) {
        return values(atom.arguments(), symbol.parameters(), scope);
    }

    private ArgumentValues values(List<Term> terms, List<Individual> positions, Map<String, Individual> scope) {
        List<Individual> all = new ArrayList<>();
        List<Individual> computed = new ArrayList<>();
        List<Proposition> definitions = new ArrayList<>();
        for (Term term : terms) {
            Individual value = term.isComputed() ? positions.get(all.size()).fresh() : term(term, scope);
            all.add(value);
            if (term.isComputed()) {
                Expression.NumberComparison equation = NumberRelations.valueOf(term);
                Map<String, Individual> inner = new HashMap<>(scope);
                inner.put(equation.left().text(), value);
                computed.add(value);
                definitions.add(numbers.read(equation, inner));
            }
        }
        return new ArgumentValues(List.copyOf(all), computed, Propositions.and(definitions));
    }

    /** The scope must have every free variable. An illegal atom is false. */
    public Proposition read(Expression expression, Map<String, Individual> scope) {
        return expression.accept(new InScope(scope));
    }

    private final class InScope implements Expression.ExpressionVisitor<Proposition> {
        private final Map<String, Individual> scope;

        InScope(Map<String, Individual> scope) {
            this.scope = scope;
        }

        private List<Proposition> operands(Expression expression) {
            return expression.operands().stream()
                    .map(operand -> operand.accept(this))
                    .toList();
        }

        @Override
        public Proposition truth(Expression.Truth truth) {
            return Propositions.truth(truth.value());
        }

        @Override
        public Proposition atom(Expression.Atom atom) {
            PredicateSymbol symbol = symbol(atom.symbol());
            ArgumentValues values = arguments(atom, symbol, scope);
            return values.satisfy(Propositions.fact(symbol, values.all()));
        }

        @Override
        public Proposition typeTest(Expression.TypeTest test) {
            ArgumentValues values = values(test.terms(), List.of(variable(test.type(), test.type())), scope);
            return values.satisfy(
                    Propositions.member(values.all().get(0), sorts.types().get(test.type())));
        }

        @Override
        public Proposition equal(Expression.Equal equal) {
            return Propositions.same(term(equal.left(), scope), term(equal.right(), scope));
        }

        @Override
        public Proposition comparison(Expression.NumberComparison comparison) {
            return numbers.read(comparison, scope);
        }

        @Override
        public Proposition not(Expression.Not not) {
            return Propositions.not(not.operand().accept(this));
        }

        @Override
        public Proposition and(Expression.And and) {
            return Propositions.and(operands(and));
        }

        @Override
        public Proposition or(Expression.Or or) {
            return Propositions.or(operands(or));
        }

        @Override
        public Proposition implies(Expression.Implies implies) {
            return Propositions.or(
                    Propositions.not(implies.premise().accept(this)),
                    implies.conclusion().accept(this));
        }

        @Override
        public Proposition iff(Expression.Iff iff) {
            return Propositions.iff(iff.left().accept(this), iff.right().accept(this));
        }

        @Override
        public Proposition quantified(Expression.Quantified quantified) {
            Individual variable = variable(quantified.variable(), quantified.type());
            Map<String, Individual> inner = new HashMap<>(scope);
            inner.put(quantified.variable(), variable);
            Proposition body = read(quantified.body(), inner);
            return quantified.universal() ? Propositions.forall(variable, body) : Propositions.exists(variable, body);
        }
    }
}
