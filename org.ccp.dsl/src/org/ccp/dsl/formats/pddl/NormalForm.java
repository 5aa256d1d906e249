package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Equal;
import org.ccp.compiler.model.Expression.Iff;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expression.TypeTest;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.formats.common.NumberTables;

/**
 * Puts the formulas of one precondition or effect into negation normal form, and keeps track of their variables. In
 * the result no two variables have the same name, and a type test remains only if the type is written as a
 * predicate.
 */
final class NormalForm {
    private final PddlTypes types;
    private final Namespace namespace;
    private final Map<String, String> ranges;
    private Map<String, Term> renamed;

    NormalForm(PddlTypes types, PddlNames names) {
        this(types, names.separate(), Map.of(), Map.of());
    }

    private NormalForm(PddlTypes types, Namespace namespace, Map<String, String> ranges, Map<String, Term> renamed) {
        this.types = types;
        this.namespace = namespace;
        this.ranges = new HashMap<>(ranges);
        this.renamed = new HashMap<>(renamed);
    }

    /** Estimates the number of atoms in the normal form. Each level of nested equivalences doubles it. */
    static double size(Expression formula) {
        double size = formula.operands().isEmpty() ? 1 : 0;
        for (Expression operand : formula.operands()) {
            size += size(operand);
        }
        return formula instanceof Iff ? 2 * size : size;
    }

    /** A copy that starts with the same variables. Variables that it binds later do not affect this one. */
    NormalForm copy() {
        return new NormalForm(types, namespace.copy(), ranges, renamed);
    }

    /** Lets later formulas use the variables, and returns them under their PDDL names. */
    List<Parameter> bind(List<Parameter> variables) {
        List<Parameter> bound = new ArrayList<>();
        for (Parameter variable : variables) {
            Term.Variable term = fresh(variable.name(), variable.type());
            renamed.put(variable.name(), term);
            bound.add(new Parameter(term.name(), variable.type()));
        }
        return bound;
    }

    private Term.Variable fresh(String name, String type) {
        String legal = namespace.take(name, "v");
        ranges.put(legal, type);
        return new Term.Variable(legal);
    }

    Literal of(Literal literal) {
        return new Literal(Expressions.substitute(literal.atom(), renamed), literal.positive());
    }

    Expression of(Expression formula) {
        return of(formula, true);
    }

    private Expression of(Expression formula, boolean positive) {
        return formula.accept(new WithSign(positive));
    }

    /** The fault of passing on a formula that has not been put into normal form. */
    static IllegalArgumentException notNormal(Expression formula) {
        return new IllegalArgumentException("Not in normal form: " + formula);
    }

    private Expression withFreshVariable(Quantified formula, boolean positive) {
        Map<String, Term> outer = renamed;
        renamed = new HashMap<>(outer);
        String variable = bind(List.of(new Parameter(formula.variable(), formula.type())))
                .get(0)
                .name();
        Expression body = of(formula.body(), positive);
        renamed = outer;
        boolean universal = formula.universal() == positive;
        return body.equals(Expressions.truth(universal))
                ? body
                : new Quantified(universal, variable, formula.type(), body);
    }

    private static Expression decided(Equal equal) {
        boolean same = equal.left().equals(equal.right());
        return same || equal.left() instanceof Term.Constant && equal.right() instanceof Term.Constant
                ? Expressions.truth(same)
                : equal;
    }

    private Expression test(TypeTest test, boolean positive) {
        return test.term()
                .match(
                        variable -> test(test, ranges.get(variable.name()), positive),
                        object -> Expressions.truth(types.contains(test.type(), object.name()) == positive),
                        NumberTables::leftOver);
    }

    /** The test of a variable that ranges over the given type. */
    private Expression test(TypeTest test, String range, boolean positive) {
        String type = test.type();
        if (types.includes(type, range) || types.disjoint(type, range)) {
            return Expressions.truth(types.includes(type, range) == positive);
        }
        if (types.isPredicate(type)) {
            return signed(test, positive);
        }
        // A negated test would be a universal condition, which planners turn into a derived predicate. So, where
        // possible, test that the term is in one of the other types instead.
        Optional<List<String>> others = positive ? Optional.empty() : types.complement(type, range);
        return others.map(parts -> Expressions.or(parts.stream()
                        .map(part -> membership(test.term(), part, true))
                        .toList()))
                .orElseGet(() -> membership(test.term(), type, positive));
    }

    /** PDDL cannot test a type, but it can ask whether some object of the type is this one. */
    private Expression membership(Term term, String type, boolean positive) {
        Term.Variable member = fresh(type, type);
        return new Quantified(!positive, member.name(), type, signed(new Equal(member, term), positive));
    }

    private static Expression signed(Expression formula, boolean positive) {
        return positive ? formula : Expressions.not(formula);
    }

    private static Expression join(boolean conjunction, List<Expression> parts) {
        return conjunction ? Expressions.and(parts) : Expressions.or(parts);
    }

    /** Puts a formula into normal form, or its negation if not {@code positive}. */
    private final class WithSign implements Expression.ExpressionVisitor<Expression> {
        private final boolean positive;

        WithSign(boolean positive) {
            this.positive = positive;
        }

        private List<Expression> operands(Expression formula) {
            List<Expression> parts = new ArrayList<>();
            for (Expression operand : formula.operands()) {
                parts.add(operand.accept(this));
            }
            return parts;
        }

        @Override
        public Expression truth(Expression.Truth truth) {
            return signed(truth, positive);
        }

        @Override
        public Expression atom(Expression.Atom atom) {
            return signed(Expressions.substitute(atom, renamed), positive);
        }

        @Override
        public Expression typeTest(Expression.TypeTest test) {
            return test(new TypeTest(test.type(), test.term().substitute(renamed)), positive);
        }

        @Override
        public Expression equal(Expression.Equal equal) {
            return signed(
                    decided(new Equal(
                            equal.left().substitute(renamed), equal.right().substitute(renamed))),
                    positive);
        }

        @Override
        public Expression comparison(Expression.NumberComparison comparison) {
            return NumberTables.leftOver(comparison);
        }

        @Override
        public Expression not(Expression.Not not) {
            return of(not.operand(), !positive);
        }

        @Override
        public Expression and(Expression.And and) {
            return join(positive, operands(and));
        }

        @Override
        public Expression or(Expression.Or or) {
            return join(!positive, operands(or));
        }

        @Override
        public Expression implies(Expression.Implies implies) {
            return join(!positive, List.of(of(implies.premise(), !positive), of(implies.conclusion(), positive)));
        }

        @Override
        public Expression iff(Expression.Iff iff) {
            return Expressions.or(List.of(
                    Expressions.and(List.of(of(iff.left(), true), of(iff.right(), positive))),
                    Expressions.and(List.of(of(iff.left(), false), of(iff.right(), !positive)))));
        }

        @Override
        public Expression quantified(Expression.Quantified quantified) {
            return withFreshVariable(quantified, positive);
        }
    }
}
