package org.ccp.compiler.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression.Atom;

/** A statement that says something about the declared symbols. */
public sealed interface Statement {
    /** Has a method for each kind of statement, so a new kind is a compile error until it is handled. */
    interface StatementVisitor<R> {
        R definition(Definition definition);

        R precondition(Precondition precondition);

        R axiom(Axiom axiom);

        R constraint(Constraint constraint);

        R causation(Causation causation);

        R facts(Facts facts);

        R cost(Cost cost);

        R values(Values values);

        R problem(Problem problem);

        R effect(Effect effect);

        R rule(Rule rule);
    }

    <R> R accept(StatementVisitor<R> visitor);

    /** The whole statement in the source. */
    Span span();

    /** Its formulas: the atom or action that it is about comes first, and a law's head last. */
    List<Expression> expressions();

    /** Whether this very atom of the statement is an action. Its name alone does not tell, since a fluent may share it. */
    default boolean isAction(Atom use) {
        return false;
    }

    /** {@code Defined}; the head's arguments are distinct variables. */
    record Definition(Atom head, Expression body, Span span) implements Statement {
        @Override
        public List<Expression> expressions() {
            return List.of(head, body);
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.definition(this);
        }
    }

    /** {@code Precond}; the action's arguments are distinct variables. */
    record Precondition(Atom action, Expression body, Span span) implements Statement {
        @Override
        public boolean isAction(Atom use) {
            return use == action;
        }

        @Override
        public List<Expression> expressions() {
            return List.of(action, body);
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.precondition(this);
        }
    }

    /** {@code Axiom}. */
    record Axiom(Expression body, Span span) implements Statement {
        @Override
        public List<Expression> expressions() {
            return List.of(body);
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.axiom(this);
        }
    }

    /** {@code Constraint}: every legal state satisfies the body, for all values of its free variables. */
    record Constraint(Expression body, Span span) implements Statement {
        /** The negation of the body, as a conjunction where it can be. It is grounded like the condition of a rule. */
        public Expression violation() {
            return denial(body);
        }

        private static Expression denial(Expression formula) {
            if (formula instanceof Expression.Implies implies) {
                return new Expression.And(List.of(implies.premise(), denial(implies.conclusion())));
            }
            return formula instanceof Expression.Or
                    ? new Expression.And(
                            formula.operands().stream().map(Constraint::denial).toList())
                    : Expressions.not(formula);
        }

        @Override
        public List<Expression> expressions() {
            return List.of(body);
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.constraint(this);
        }
    }

    /** {@code Causation(founded)}: rules on a cycle cannot cause each other unless something else sets them off. */
    record Causation(Span span) implements Statement {
        @Override
        public List<Expression> expressions() {
            return List.of();
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.causation(this);
        }
    }

    /** {@code Facts}: the listed legal atoms of a static relation are true, and its others are false. */
    record Facts(String symbol, List<Atom> atoms, Span span) implements Statement {
        public Facts {
            atoms = List.copyOf(atoms);
        }

        @Override
        public List<Expression> expressions() {
            return List.copyOf(atoms);
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.facts(this);
        }
    }

    /**
     * {@code Cost}: the sum of a number and some quantities. An instance cannot be done if one of them has no value.
     *
     * @param action its arguments are distinct variables, and the quantities have no others
     */
    record Cost(Atom action, long number, List<Atom> quantities, Span span) implements Statement {
        public Cost {
            quantities = List.copyOf(quantities);
        }

        /** The cost of an action that has no {@code Cost}. */
        public static Cost unstated(Atom action) {
            return new Cost(action, 1, List.of(), Span.NONE);
        }

        /** The same cost about other terms, such as the objects of an instance. */
        public Cost of(Atom instance) {
            Map<String, Term> binding = new HashMap<>();
            action.parameters()
                    .forEach(name -> binding.put(name, instance.arguments().get(binding.size())));
            List<Atom> bound = quantities.stream()
                    .map(quantity -> Expressions.substitute(quantity, binding))
                    .toList();
            return new Cost(instance, number, bound, span);
        }

        /** The sum as a file spells it. */
        public String text() {
            Stream<String> fixed =
                    number > 0 || quantities.isEmpty() ? Stream.of(Long.toString(number)) : Stream.empty();
            return Stream.concat(quantities.stream().map(Atom::toString), fixed).collect(Collectors.joining(" + "));
        }

        @Override
        public boolean isAction(Atom use) {
            return use == action;
        }

        @Override
        public List<Expression> expressions() {
            return Stream.<Expression>concat(Stream.of(action), quantities.stream())
                    .toList();
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.cost(this);
        }
    }

    /** The {@code Facts} of a quantity: the listed legal atoms have these values, and its others have none. */
    record Values(String symbol, Map<Atom, Long> values, Span span) implements Statement {
        public Values {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }

        @Override
        public List<Expression> expressions() {
            return List.copyOf(values.keySet());
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.values(this);
        }
    }

    /**
     * {@code Problem}, which has no bearing on the operators.
     *
     * @param initial the primitive and open static atoms that are true at the start; all others are false
     */
    record Problem(String name, List<Atom> initial, Expression goal, Span span) implements Statement {
        public Problem {
            initial = List.copyOf(initial);
        }

        @Override
        public List<Expression> expressions() {
            return Stream.concat(initial.stream(), Stream.of(goal)).toList();
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.problem(this);
        }
    }

    /** A statement that makes a primitive fluent literal true under a condition. */
    sealed interface Law extends Statement {
        Expression condition();

        Literal head();

        /** The action that sets it off. A rule has none. */
        Optional<Atom> trigger();
    }

    /** {@code Effect}; its condition is about the state before the action, whose arguments are never computed. */
    record Effect(Atom action, Expression condition, Literal head, Span span) implements Law {
        @Override
        public boolean isAction(Atom use) {
            return use == action;
        }

        @Override
        public List<Expression> expressions() {
            return List.of(action, condition, head.expression());
        }

        @Override
        public Optional<Atom> trigger() {
            return Optional.of(action);
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.effect(this);
        }
    }

    /** {@code Causes}, or the rule that a {@code Functional} stands for. */
    record Rule(Expression condition, Literal head, Span span) implements Law {
        @Override
        public List<Expression> expressions() {
            return List.of(condition, head.expression());
        }

        @Override
        public Optional<Atom> trigger() {
            return Optional.empty();
        }

        @Override
        public <R> R accept(StatementVisitor<R> visitor) {
            return visitor.rule(this);
        }
    }
}
