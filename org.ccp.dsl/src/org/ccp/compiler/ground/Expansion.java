package org.ccp.compiler.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;

/** Grounds a formula for people to read: quantifiers are spelt out; equalities, types and facts are evaluated. */
public final class Expansion implements Expression.ExpressionVisitor<Expression> {
    private final Vocabulary vocabulary;
    private final Map<String, Integer> binding;

    private final Function<Term.Variable, Integer> numberOfVariable;
    private final boolean keepsFacts;

    private Expansion(Vocabulary vocabulary, Map<String, Integer> binding, boolean keepsFacts) {
        this.keepsFacts = keepsFacts;
        this.vocabulary = vocabulary;
        this.binding = binding;
        this.numberOfVariable = variable -> binding.get(variable.name());
    }

    /** Maps each variable of the head to the number of the object in its position. */
    public static Map<String, Integer> binding(Atom head, int[] arguments) {
        Map<String, Integer> binding = new HashMap<>();
        List<String> parameters = head.parameters();
        for (int index = 0; index < arguments.length; index++) {
            binding.put(parameters.get(index), arguments[index]);
        }
        return binding;
    }

    /** The formula, with objects put for its free variables. An illegal atom is false. */
    public static Expression of(Expression formula, Map<String, Integer> binding, Vocabulary vocabulary) {
        requireBounded(formula, Span.NONE, vocabulary);
        return ofBounded(formula, binding, vocabulary);
    }

    /** As {@link #of}, for a formula that has passed {@link #requireBounded}. */
    static Expression ofBounded(Expression formula, Map<String, Integer> binding, Vocabulary vocabulary) {
        return new Expansion(vocabulary, new HashMap<>(binding), false).expand(formula);
    }

    /** A formula without free variables, in which the atoms that {@code Facts} decide stay atoms. */
    public static Expression keepingFacts(Expression formula, Vocabulary vocabulary) {
        requireBounded(formula, Span.NONE, vocabulary);
        return new Expansion(vocabulary, new HashMap<>(), true).expand(formula);
    }

    /**
     * Throws if the formula is too large to spell out. That can happen to a formula that compiles, because a circuit
     * shares the cases of nested quantifiers and an expression does not.
     */
    static void requireBounded(Expression formula, Span span, Vocabulary vocabulary) {
        Limit.SPELT_OUT_SIZE.check((long) size(formula, vocabulary), span);
    }

    private static double size(Expression formula, Vocabulary vocabulary) {
        double size = formula.operands().isEmpty() ? 1 : 0;
        for (Expression operand : formula.operands()) {
            size += size(operand, vocabulary);
        }
        for (Symbol.Parameter bound : formula.boundVariables()) {
            size *= vocabulary.universe().type(bound.type()).size();
        }
        return size;
    }

    private Expression expand(Expression expression) {
        return expression.accept(this);
    }

    @Override
    public Expression truth(Expression.Truth truth) {
        return truth;
    }

    @Override
    public Expression atom(Atom atom) {
        int[] arguments = new int[atom.arguments().size()];
        for (int index = 0; index < arguments.length; index++) {
            arguments[index] = object(atom.arguments().get(index));
        }
        if (vocabulary.facts().fixes(atom.symbol())) {
            if (keepsFacts && vocabulary.universe().signature(atom.symbol()).allows(arguments)) {
                return vocabulary.universe().atom(atom.symbol(), arguments);
            }
            return Expressions.truth(vocabulary.facts().relation(atom.symbol()).holds(arguments));
        }
        int atomNumber = vocabulary.atoms().block(atom.symbol()).number(arguments);
        return atomNumber == AtomTable.ILLEGAL
                ? Expression.FALSE
                : vocabulary.atoms().atom(atomNumber);
    }

    @Override
    public Expression typeTest(Expression.TypeTest test) {
        return Expressions.truth(vocabulary.universe().type(test.type()).contains(object(test.term())));
    }

    @Override
    public Expression equal(Expression.Equal equal) {
        return Expressions.truth(object(equal.left()) == object(equal.right()));
    }

    @Override
    public Expression comparison(Expression.NumberComparison comparison) {
        return Expressions.truth(vocabulary.universe().holds(comparison, numberOfVariable));
    }

    @Override
    public Expression not(Expression.Not not) {
        // "There is none" reads best as a list of negative conditions.
        return not.operand() instanceof Expression.Quantified quantifier
                ? cases(quantifier, false)
                : Expressions.not(expand(not.operand()));
    }

    @Override
    public Expression and(Expression.And and) {
        return Expressions.and(expandUntil(Expression.FALSE, and.operands()));
    }

    @Override
    public Expression or(Expression.Or or) {
        return Expressions.or(expandUntil(Expression.TRUE, or.operands()));
    }

    @Override
    public Expression implies(Expression.Implies implies) {
        Expression premise = expand(implies.premise());
        return premise.equals(Expression.FALSE)
                ? Expression.TRUE
                : Expressions.implies(premise, expand(implies.conclusion()));
    }

    @Override
    public Expression iff(Expression.Iff iff) {
        return Expressions.iff(expand(iff.left()), expand(iff.right()));
    }

    @Override
    public Expression quantified(Expression.Quantified quantifier) {
        return cases(quantifier, true);
    }

    /** Stops at an operand that decides the whole junction, since facts rule out most cases of a quantifier. */
    private List<Expression> expandUntil(Expression deciding, List<Expression> operands) {
        List<Expression> expanded = new ArrayList<>(operands.size());
        for (Expression operand : operands) {
            Expression part = expand(operand);
            if (deciding.equals(part)) {
                return List.of(deciding);
            }
            expanded.add(part);
        }
        return expanded;
    }

    private Expression cases(Expression.Quantified quantifier, boolean positive) {
        ObjectNumbers range = vocabulary.universe().type(quantifier.type());
        Integer shadowedObject = binding.get(quantifier.variable());
        Expression body = positive ? quantifier.body() : Expressions.not(quantifier.body());
        List<Expression> cases = new ArrayList<>();
        for (int index = 0; index < range.size(); index++) {
            binding.put(quantifier.variable(), range.get(index));
            cases.add(expand(body));
        }
        binding.put(quantifier.variable(), shadowedObject);
        return quantifier.universal() == positive ? Expressions.and(cases) : Expressions.or(cases);
    }

    private int object(Term term) {
        return vocabulary.universe().number(term, numberOfVariable);
    }
}
