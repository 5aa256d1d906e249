package org.ccp.compiler.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression.And;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Iff;
import org.ccp.compiler.model.Expression.Implies;
import org.ccp.compiler.model.Expression.Not;
import org.ccp.compiler.model.Expression.Or;
import org.ccp.compiler.model.Expression.Truth;

/** Builds and walks expressions. The builders simplify {@code true} and {@code false} away. */
public final class Expressions {
    private Expressions() {}

    public static Expression truth(boolean value) {
        return value ? Expression.TRUE : Expression.FALSE;
    }

    public static Expression not(Expression operand) {
        if (operand instanceof Truth truth) {
            return truth(!truth.value());
        }
        return operand instanceof Not not ? not.operand() : new Not(operand);
    }

    public static Expression and(Collection<? extends Expression> operands) {
        return join(operands, And.class, true, And::new);
    }

    public static Expression or(Collection<? extends Expression> operands) {
        return join(operands, Or.class, false, Or::new);
    }

    public static Expression implies(Expression premise, Expression conclusion) {
        return premise instanceof Truth || conclusion instanceof Truth
                ? or(List.of(not(premise), conclusion))
                : new Implies(premise, conclusion);
    }

    public static Expression iff(Expression left, Expression right) {
        if (left instanceof Truth truth) {
            return truth.value() ? right : not(right);
        }
        return right instanceof Truth ? iff(right, left) : new Iff(left, right);
    }

    private static Expression join(
            Collection<? extends Expression> operands,
            Class<? extends Expression> kind,
            boolean neutral,
            Function<List<Expression>, Expression> constructor) {
        Set<Expression> kept = new LinkedHashSet<>();
        for (Expression operand : operands) {
            if (operand instanceof Truth truth) {
                if (truth.value() != neutral) {
                    return operand;
                }
            } else if (kind.isInstance(operand)) {
                kept.addAll(operand.operands());
            } else {
                kept.add(operand);
            }
        }
        if (kept.size() < 2) {
            return kept.isEmpty() ? truth(neutral) : kept.iterator().next();
        }
        return constructor.apply(List.copyOf(kept));
    }

    /** The operands of nested conjunctions; none for {@code true}. */
    public static List<Expression> conjuncts(Expression expression) {
        if (expression instanceof And) {
            List<Expression> flat = new ArrayList<>();
            addConjuncts(expression, flat);
            return Collections.unmodifiableList(flat);
        }
        return Expression.TRUE.equals(expression) ? List.of() : List.of(expression);
    }

    private static void addConjuncts(Expression expression, List<Expression> flat) {
        if (expression instanceof And and) {
            for (Expression operand : and.operands()) {
                addConjuncts(operand, flat);
            }
        } else if (!Expression.TRUE.equals(expression)) {
            flat.add(expression);
        }
    }

    /** The expression and all its subformulas, in the order of the text. */
    public static Stream<Expression> walk(Expression expression) {
        Stream.Builder<Expression> parts = Stream.builder();
        collect(expression, parts);
        return parts.build();
    }

    private static void collect(Expression expression, Stream.Builder<Expression> parts) {
        parts.add(expression);
        for (Expression operand : expression.operands()) {
            collect(operand, parts);
        }
    }

    public static Stream<Atom> atoms(Expression expression) {
        return walk(expression).filter(Atom.class::isInstance).map(Atom.class::cast);
    }

    /** The terms of an atom, a type test or an equality; none for any other expression. */
    public static List<Term> terms(Expression expression) {
        return expression.terms();
    }

    /** Whether the expression itself, leaving its operands aside, computes or compares numbers. */
    public static boolean isArithmetic(Expression expression) {
        return expression instanceof Expression.NumberComparison
                || expression.terms().stream().anyMatch(Term::isComputed);
    }

    /** The names of the free variables, in the order of the text. */
    public static Set<String> freeVariables(Expression expression) {
        Set<String> free = new LinkedHashSet<>();
        expression.operands().forEach(operand -> free.addAll(freeVariables(operand)));
        expression.boundVariables().forEach(bound -> free.remove(bound.name()));
        expression.terms().forEach(term -> free.addAll(term.variables()));
        return free;
    }

    /** Replaces free variables. The new terms must not be variables that the expression quantifies. */
    public static Expression substitute(Expression expression, Map<String, ? extends Term> values) {
        for (Symbol.Parameter bound : expression.boundVariables()) {
            if (values.containsKey(bound.name())) {
                Map<String, Term> outer = new HashMap<>(values);
                outer.remove(bound.name());
                return substitute(expression, outer);
            }
        }
        return rebuild(expression, term -> term.substitute(values), operand -> substitute(operand, values));
    }

    public static Atom substitute(Atom atom, Map<String, ? extends Term> values) {
        return (Atom) substitute((Expression) atom, values);
    }

    /** The same node with its own terms and its direct operands replaced. */
    public static Expression rebuild(
            Expression expression, UnaryOperator<Term> terms, UnaryOperator<Expression> operands) {
        return expression.accept(new ExpressionRebuilder(terms, operands));
    }
}
