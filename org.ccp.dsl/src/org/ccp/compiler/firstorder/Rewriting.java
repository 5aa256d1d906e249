package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Biconditional;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.firstorder.Proposition.SortTest;

/** Builds a proposition anew with other terms or atoms, so that it is simplified again. */
final class Rewriting implements Proposition.PropositionVisitor<Proposition> {
    private final Predicate<Proposition> affected;
    private final UnaryOperator<Individual> terms;
    private final Function<Fact, Proposition> facts;

    private Rewriting(
            Predicate<Proposition> affected, UnaryOperator<Individual> terms, Function<Fact, Proposition> facts) {
        this.affected = affected;
        this.terms = terms;
        this.facts = facts;
    }

    static Proposition substitute(Proposition formula, List<Individual> variables, List<Individual> values) {
        if (variables.equals(values)) {
            return formula;
        }
        UnaryOperator<Individual> terms = term -> variables.contains(term) ? values.get(variables.indexOf(term)) : term;
        Function<Fact, Proposition> facts = fact -> {
            List<Individual> arguments = new ArrayList<>(fact.terms());
            arguments.replaceAll(terms);
            return Propositions.fact(fact.symbol(), arguments);
        };
        return new Rewriting(part -> mentionsAny(part, variables), terms, facts).of(formula);
    }

    private static boolean mentionsAny(Proposition formula, List<Individual> variables) {
        for (Individual variable : variables) {
            if (formula.mentions(variable)) {
                return true;
            }
        }
        return false;
    }

    static Proposition replaceFacts(
            Proposition formula, Predicate<PredicateSymbol> chosen, Function<Fact, Proposition> replacement) {
        return new Rewriting(part -> hasFact(part, chosen), term -> term, replacement).of(formula);
    }

    private static boolean hasFact(Proposition formula, Predicate<PredicateSymbol> chosen) {
        for (Proposition part : formula.parts()) {
            if (hasFact(part, chosen)) {
                return true;
            }
        }
        return formula instanceof Fact fact && chosen.test(fact.symbol());
    }

    private Proposition of(Proposition formula) {
        return affected.test(formula) ? formula.accept(this) : formula;
    }

    @Override
    public Proposition fact(Fact fact) {
        return facts.apply(fact);
    }

    @Override
    public Proposition same(Same same) {
        return Propositions.same(terms.apply(same.left()), terms.apply(same.right()));
    }

    @Override
    public Proposition member(SortTest member) {
        return Propositions.member(terms.apply(member.term()), member.sorts());
    }

    @Override
    public Proposition negation(Denial negation) {
        return Propositions.not(negation.operand().accept(this));
    }

    @Override
    public Proposition conjunction(AllOf conjunction) {
        List<Proposition> parts = new ArrayList<>(conjunction.parts());
        parts.replaceAll(this::of);
        return Propositions.and(parts);
    }

    @Override
    public Proposition equivalence(Biconditional equivalence) {
        return Propositions.iff(of(equivalence.left()), of(equivalence.right()));
    }

    @Override
    public Proposition existence(Existence existence) {
        Individual variable = existence.variable().fresh();
        return Propositions.exists(variable, existence.bodyFor(variable).accept(this));
    }
}
