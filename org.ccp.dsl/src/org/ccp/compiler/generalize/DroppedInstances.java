package org.ccp.compiler.generalize;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionReader;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;

/**
 * Says which instances of a law grounding drops: those whose condition still has an illegal atom once {@code true} and
 * {@code false} are simplified away. An illegal atom with a quantified variable does not count, since that makes the
 * domain incoherent instead.
 */
final class DroppedInstances implements Expression.ExpressionVisitor<DroppedInstances.Remainder> {
    private final PropositionReader reader;
    private final Map<String, Individual> scope;
    private final Set<Individual> quantified;

    /** Three conditions: the formula simplifies to {@code true}, to {@code false}, or keeps an illegal atom. */
    record Remainder(Proposition isTrue, Proposition isFalse, Proposition isIllegal) {
        Remainder negated() {
            return new Remainder(isFalse, isTrue, isIllegal);
        }
    }

    private DroppedInstances(PropositionReader reader, Map<String, Individual> scope, Set<Individual> quantified) {
        this.reader = reader;
        this.scope = scope;
        this.quantified = quantified;
    }

    /** Holds for the instances that are kept, among those in which the condition can be true. */
    static Proposition kept(Expression condition, Map<String, Individual> scope, PropositionReader reader) {
        DroppedInstances visitor = new DroppedInstances(reader, scope, Set.of());
        return Propositions.and(Expressions.conjuncts(condition).stream()
                // A conjunct that is just an atom needs no test, since an illegal atom is read as false.
                .filter(conjunct -> !(conjunct instanceof Expression.Atom))
                .map(conjunct -> Propositions.not(conjunct.accept(visitor).isIllegal()))
                .toList());
    }

    private Remainder decided(Expression test) {
        Proposition value = reader.read(test, scope);
        return new Remainder(value, Propositions.not(value), Propositions.FALSE);
    }

    private static Remainder all(Stream<Remainder> operands) {
        List<Remainder> parts = operands.toList();
        Proposition isFalse =
                Propositions.or(parts.stream().map(Remainder::isFalse).toList());
        Proposition anyIllegal =
                Propositions.or(parts.stream().map(Remainder::isIllegal).toList());
        return new Remainder(
                Propositions.and(parts.stream().map(Remainder::isTrue).toList()),
                isFalse,
                Propositions.and(anyIllegal, Propositions.not(isFalse)));
    }

    private Stream<Remainder> operands(Expression expression) {
        return expression.operands().stream().map(operand -> operand.accept(this));
    }

    @Override
    public Remainder truth(Expression.Truth truth) {
        return decided(truth);
    }

    @Override
    public Remainder atom(Expression.Atom atom) {
        PredicateSymbol symbol = reader.symbol(atom.symbol());
        PropositionReader.ArgumentValues values = reader.arguments(atom, symbol, scope);
        Proposition illegal =
                Expressions.freeVariables(atom).stream().map(scope::get).noneMatch(quantified::contains)
                        ? Propositions.not(values.satisfy(symbol.allows(values.all())))
                        : Propositions.FALSE;
        return new Remainder(Propositions.FALSE, Propositions.FALSE, illegal);
    }

    @Override
    public Remainder typeTest(Expression.TypeTest test) {
        return decided(test);
    }

    @Override
    public Remainder equal(Expression.Equal equal) {
        return decided(equal);
    }

    @Override
    public Remainder comparison(Expression.NumberComparison comparison) {
        return decided(comparison);
    }

    @Override
    public Remainder not(Expression.Not not) {
        return not.operand().accept(this).negated();
    }

    @Override
    public Remainder and(Expression.And and) {
        return all(operands(and));
    }

    @Override
    public Remainder or(Expression.Or or) {
        return all(operands(or).map(Remainder::negated)).negated();
    }

    @Override
    public Remainder implies(Expression.Implies implies) {
        return all(Stream.of(
                        implies.premise().accept(this),
                        implies.conclusion().accept(this).negated()))
                .negated();
    }

    @Override
    public Remainder iff(Expression.Iff iff) {
        Remainder left = iff.left().accept(this);
        Remainder right = iff.right().accept(this);
        Proposition constant = Propositions.and(
                Propositions.or(left.isTrue(), left.isFalse()), Propositions.or(right.isTrue(), right.isFalse()));
        Proposition alike = Propositions.iff(left.isTrue(), right.isTrue());
        return new Remainder(
                Propositions.and(constant, alike),
                Propositions.and(constant, Propositions.not(alike)),
                Propositions.or(left.isIllegal(), right.isIllegal()));
    }

    @Override
    public Remainder quantified(Expression.Quantified quantifier) {
        Individual variable = reader.variable(quantifier.variable(), quantifier.type());
        Map<String, Individual> innerScope = new HashMap<>(scope);
        innerScope.put(quantifier.variable(), variable);
        Set<Individual> innerQuantified = new HashSet<>(quantified);
        innerQuantified.add(variable);
        Remainder body = quantifier.body().accept(new DroppedInstances(reader, innerScope, innerQuantified));
        return quantifier.universal() ? some(variable, body.negated()).negated() : some(variable, body);
    }

    private static Remainder some(Individual variable, Remainder body) {
        Proposition isTrue = Propositions.exists(variable, body.isTrue());
        return new Remainder(
                isTrue,
                Propositions.forall(variable, body.isFalse()),
                Propositions.and(Propositions.exists(variable, body.isIllegal()), Propositions.not(isTrue)));
    }
}
