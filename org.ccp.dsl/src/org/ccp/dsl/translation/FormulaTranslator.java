package org.ccp.dsl.translation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Arithmetic;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.Disjunction;
import org.ccp.dsl.ccp.Equivalence;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Implication;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.TruthValue;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;

/** Turns formulas into expressions of the same shape, and remembers where each atom came from. */
final class FormulaTranslator {
    private final Resolver resolver;
    private final Map<Atom, Application> sources = new IdentityHashMap<>();

    FormulaTranslator(Resolver resolver) {
        this.resolver = resolver;
    }

    Application source(Atom atom) {
        return sources.get(atom);
    }

    Expression expression(Formula grouped) {
        Formula formula = Formulas.ungrouped(grouped);
        if (formula instanceof Application atom) {
            return atom.getSymbol().getTarget() instanceof TypeDeclaration type
                    ? new Expression.TypeTest(
                            type.getName(), term(atom.getArguments().get(0)))
                    : atom(atom);
        }
        if (formula instanceof Comparison comparison) {
            Term left = term(comparison.getLeft());
            Term right = term(comparison.getRight());
            Expression test = Formulas.comparesNumbers(comparison)
                    ? new Expression.NumberComparison(relation(comparison), left, right)
                    : new Expression.Equal(left, right);
            return comparison.isNegated() ? new Expression.Not(test) : test;
        }
        return formula instanceof TruthValue truth ? Expressions.truth(truth.isValue()) : compound(formula);
    }

    private static NumberRelation relation(Comparison comparison) {
        return switch (Objects.requireNonNullElse(comparison.getOrder(), "=")) {
            case "<" -> NumberRelation.LESS;
            case ">" -> NumberRelation.GREATER;
            case "<=", "\u2264" -> NumberRelation.AT_MOST;
            case ">=", "\u2265" -> NumberRelation.AT_LEAST;
            default -> NumberRelation.EQUAL;
        };
    }

    private Expression compound(Formula formula) {
        if (formula instanceof Negation negation) {
            return new Expression.Not(expression(negation.getOperand()));
        }
        if (formula instanceof Conjunction conjunction) {
            return new Expression.And(expressions(conjunction.getOperands()));
        }
        if (formula instanceof Disjunction disjunction) {
            return new Expression.Or(expressions(disjunction.getOperands()));
        }
        if (formula instanceof Implication arrow) {
            return new Expression.Implies(expression(arrow.getPremise()), expression(arrow.getConclusion()));
        }
        if (formula instanceof Equivalence arrow) {
            return new Expression.Iff(expression(arrow.getLeft()), expression(arrow.getRight()));
        }
        Quantifier quantifier = (Quantifier) formula;
        return new Expression.Quantified(
                quantifier.isUniversal(),
                quantifier.getVariable().getName(),
                quantifier.getType().getTarget().getName(),
                expression(quantifier.getBody()));
    }

    private List<Expression> expressions(List<Formula> formulas) {
        List<Expression> expressions = new ArrayList<>(formulas.size());
        for (Formula formula : formulas) {
            expressions.add(expression(formula));
        }
        return expressions;
    }

    Literal literal(Formula formula) {
        Atom atom = atom(Formulas.atomOfLiteral(formula).orElseThrow());
        return new Literal(atom, !(Formulas.ungrouped(formula) instanceof Negation));
    }

    Atom atom(Application source) {
        return atom(source, Map.of());
    }

    Atom atom(Application source, Map<String, Term> replacements) {
        List<Term> arguments = new ArrayList<>(source.getArguments().size());
        for (WrittenTerm argument : source.getArguments()) {
            arguments.add(replacements.getOrDefault(Sources.name(argument), term(argument)));
        }
        Atom atom = new Atom(source.getSymbol().getTarget().getName(), arguments);
        sources.put(atom, source);
        return atom;
    }

    private Term sum(Arithmetic arithmetic) {
        List<Term.Computed.Summand> summands = new ArrayList<>();
        for (int index = 0; index < arithmetic.getOperands().size(); index++) {
            String sign = index == 0 ? "+" : arithmetic.getSigns().get(index - 1);
            if (!sign.equals("*")) {
                summands.add(new Term.Computed.Summand(!sign.equals("+"), new ArrayList<>()));
            }
            summands.get(summands.size() - 1)
                    .factors()
                    .add(term(arithmetic.getOperands().get(index)));
        }
        return new Term.Computed(List.copyOf(summands));
    }

    Term term(WrittenTerm term) {
        if (term instanceof Arithmetic arithmetic) {
            return sum(arithmetic);
        }
        String name = Sources.name(term);
        return resolver.listingAt(term, name).isPresent() || Names.isNumber(name)
                ? new Term.Constant(name)
                : new Term.Variable(name);
    }
}
