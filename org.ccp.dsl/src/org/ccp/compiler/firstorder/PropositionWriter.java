package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Biconditional;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.firstorder.Proposition.SortTest;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Turns propositions into expressions for people to read. It knows the variables in scope, and is immutable. */
public final class PropositionWriter implements Proposition.PropositionVisitor<Expression> {
    private static final List<String> SPARE_NAMES = List.of("y", "z", "w", "v", "u");

    private final Sorts sorts;
    private final TypeTests typeTests;
    private final Map<Individual, Term> scope;

    /**
     * A variable with the name and the type that it is written with.
     *
     * @param test what keeps it within its range, if the type is wider
     * @param scope a writer that knows the variable
     */
    public record NamedVariable(Symbol.Parameter parameter, Expression test, PropositionWriter scope) {}

    /** The parameters keep their names. */
    public PropositionWriter(Sorts sorts, List<Individual> parameters) {
        this(sorts, new LinkedHashMap<>());
        parameters.forEach(parameter -> scope.put(parameter, new Term.Variable(parameter.name())));
    }

    private PropositionWriter(Sorts sorts, Map<Individual, Term> scope) {
        this.sorts = sorts;
        this.typeTests = new TypeTests(sorts);
        this.scope = scope;
    }

    /** The declarations that together cover the variable's range. There is just one if some type includes the range. */
    public List<NamedVariable> declare(Individual variable, String wishedName) {
        Term.Variable term = new Term.Variable(freeName(wishedName));
        Map<Individual, Term> inner = new LinkedHashMap<>(scope);
        inner.put(variable, term);
        return typeTests.typesFor(variable).stream()
                .map(typed -> new NamedVariable(
                        new Symbol.Parameter(term.name(), typed.type()),
                        typeTests.test(term, sorts.types().get(typed.type()), typed.range()),
                        new PropositionWriter(sorts, inner)))
                .toList();
    }

    private String freeName(String wished) {
        boolean capitals = Character.isUpperCase(wished.codePointAt(0));
        Stream<String> spare = SPARE_NAMES.stream().map(name -> capitals ? name.toUpperCase(Locale.ROOT) : name);
        Stream<String> numbered = Stream.iterate(1, number -> number + 1).map(number -> wished + number);
        return Stream.concat(Stream.concat(Stream.of(wished), spare), numbered)
                .filter(name -> !sorts.isObject(name) && !scope.containsValue(new Term.Variable(name)))
                .findFirst()
                .orElseThrow();
    }

    public Expression write(Proposition formula) {
        return formula.accept(this);
    }

    public Expression.Atom atom(PredicateSymbol symbol, List<Individual> arguments) {
        return new Expression.Atom(
                symbol.declaration().name(), arguments.stream().map(this::term).toList());
    }

    private Term term(Individual individual) {
        return individual.isConstant() ? new Term.Constant(individual.name()) : scope.get(individual);
    }

    private List<Expression> writeAll(List<Proposition> formulas) {
        return formulas.stream().map(this::write).toList();
    }

    @Override
    public Expression fact(Fact fact) {
        Map<String, Term> values = new HashMap<>();
        fact.symbol()
                .parameters()
                .forEach(parameter ->
                        values.put(parameter.name(), term(fact.terms().get(values.size()))));
        return fact.symbol()
                .comparison()
                .map(shape -> Expressions.substitute(shape, values))
                .orElseGet(() -> atom(fact.symbol(), fact.terms()));
    }

    /** Variables stand in the order of their declarations, and before an object. */
    @Override
    public Expression same(Same same) {
        Individual first =
                scope.keySet().stream().filter(same::mentions).findFirst().orElseThrow();
        return new Expression.Equal(term(first), term(same.otherThan(first)));
    }

    @Override
    public Expression member(SortTest member) {
        return typeTests.test(term(member.term()), member.term().range(), member.sorts());
    }

    @Override
    public Expression negation(Denial negation) {
        if (negation.operand() instanceof AllOf) {
            return Expressions.or(writeAll(negation.disjuncts()));
        }
        if (negation.operand() instanceof Existence quantifier && readsBetterWithForall(quantifier)) {
            return universal(quantifier);
        }
        return Expressions.not(write(negation.operand()));
    }

    private static boolean readsBetterWithForall(Existence denied) {
        return denied.parts().get(0).conjuncts().stream().anyMatch(PropositionWriter::isDenial);
    }

    /** Whether the formula is a negation. An inequality does not count, since it reads best as a premise. */
    private static boolean isDenial(Proposition formula) {
        return formula instanceof Denial negation && !(negation.operand() instanceof Same);
    }

    private Expression universal(Existence denied) {
        Individual variable = denied.variable().fresh();
        Map<Boolean, List<Proposition>> byDenial = denied.bodyFor(variable).conjuncts().stream()
                .collect(Collectors.partitioningBy(PropositionWriter::isDenial));
        List<Expression> parts = new ArrayList<>();
        for (NamedVariable declared : declare(variable, variable.name())) {
            Expression premise = declared.scope().guarded(declared.test(), Propositions.and(byDenial.get(false)));
            Expression conclusion = declared.scope().write(Propositions.not(Propositions.and(byDenial.get(true))));
            parts.add(quantified(true, declared, Expressions.implies(premise, conclusion)));
        }
        return Expressions.and(parts);
    }

    @Override
    public Expression conjunction(AllOf conjunction) {
        return Expressions.and(writeAll(conjunction.parts()));
    }

    @Override
    public Expression equivalence(Biconditional equivalence) {
        return Expressions.iff(write(equivalence.left()), write(equivalence.right()));
    }

    @Override
    public Expression existence(Existence existence) {
        Individual variable = existence.variable().fresh();
        Proposition body = existence.bodyFor(variable);
        return Expressions.or(declare(variable, variable.name()).stream()
                .map(declared -> quantified(false, declared, declared.scope().guarded(declared.test(), body)))
                .toList());
    }

    private Expression guarded(Expression test, Proposition body) {
        return Expressions.and(List.of(test, write(body)));
    }

    private static Expression quantified(boolean universal, NamedVariable declared, Expression body) {
        return new Expression.Quantified(
                universal, declared.parameter().name(), declared.parameter().type(), body);
    }
}
