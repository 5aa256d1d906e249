package org.ccp.compiler.firstorder;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Turns the expressions of a description into propositions. Safe to use from any thread. */
public final class PropositionReader {
    private final Sorts sorts;
    private final Map<String, Individual> constants = new ConcurrentHashMap<>();
    private final Map<String, PredicateSymbol> symbols = new LinkedHashMap<>();

    public PropositionReader(Description description) {
        sorts = new Sorts(description.types());
        description.symbols().forEach(symbol -> symbols.put(symbol.name(), declare(symbol)));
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

    public PredicateSymbol symbol(String name) {
        return symbols.get(name);
    }

    /** A new variable that ranges over a type. */
    public Individual variable(String name, String type) {
        return Individual.variable(name, type, sorts.types().get(type));
    }

    public Individual term(Term term, Map<String, Individual> scope) {
        return term.match(
                variable -> scope.get(variable.name()),
                constant -> constants.computeIfAbsent(
                        constant.name(), name -> Individual.constant(name, sorts.only(sorts.sortOf(name)))));
    }

    public List<Individual> arguments(Expression.Atom atom, Map<String, Individual> scope) {
        return atom.arguments().stream().map(term -> term(term, scope)).toList();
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
            return Propositions.fact(symbol(atom.symbol()), arguments(atom, scope));
        }

        @Override
        public Proposition typeTest(Expression.TypeTest test) {
            return Propositions.member(term(test.term(), scope), sorts.types().get(test.type()));
        }

        @Override
        public Proposition equal(Expression.Equal equal) {
            return Propositions.same(term(equal.left(), scope), term(equal.right(), scope));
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
