package org.ccp.compiler.model;

import java.util.List;
import java.util.stream.Collectors;

/** A formula of the language. Symbols and types are named, and found in the {@link Description}. */
public sealed interface Expression {
    Expression TRUE = new Truth(true);
    Expression FALSE = new Truth(false);

    /** The direct subformulas. */
    default List<Expression> operands() {
        return List.of();
    }

    /** {@code true} or {@code false}. */
    record Truth(boolean value) implements Expression {}

    /** A fluent, a static relation or an action with its arguments. */
    record Atom(String symbol, List<Term> arguments) implements Expression {
        public Atom {
            arguments = List.copyOf(arguments);
        }

        /** The atom whose arguments are the given objects. */
        public static Atom ground(String symbol, List<String> objects) {
            return new Atom(
                    symbol, objects.stream().<Term>map(Term.Constant::new).toList());
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Atom atom && symbol.equals(atom.symbol) && arguments.equals(atom.arguments);
        }

        /** The default gives most atoms of numbered objects a hash that another one has, or a neighbouring one. */
        @Override
        public int hashCode() {
            int hash = symbol.hashCode();
            for (Term argument : arguments) {
                hash = (hash ^ argument.name().hashCode()) * 0x9E3779B1;
                hash ^= hash >>> 15;
            }
            return hash;
        }

        /** The atom as messages and text formats write it: {@code on(1, 2)}. */
        @Override
        public String toString() {
            return text(", ");
        }

        public String text(String separator) {
            return arguments.isEmpty()
                    ? symbol
                    : arguments.stream().map(Term::name).collect(Collectors.joining(separator, symbol + "(", ")"));
        }
    }

    /** A type used as a test, such as {@code block(x)}. */
    record TypeTest(String type, Term term) implements Expression {}

    /** An equality; {@code t != u} is its negation. */
    record Equal(Term left, Term right) implements Expression {}

    /** A negation. */
    record Not(Expression operand) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }
    }

    /** A conjunction. Long ones are flat, so that nothing recurses over their length. */
    record And(List<Expression> operands) implements Expression {
        public And {
            operands = List.copyOf(operands);
        }
    }

    /** A disjunction, flat like {@link And}. */
    record Or(List<Expression> operands) implements Expression {
        public Or {
            operands = List.copyOf(operands);
        }
    }

    /** An implication. */
    record Implies(Expression premise, Expression conclusion) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(premise, conclusion);
        }
    }

    /** An equivalence. */
    record Iff(Expression left, Expression right) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(left, right);
        }
    }

    /** {@code forall} if universal, otherwise {@code exists}. */
    record Quantified(boolean universal, String variable, String type, Expression body) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(body);
        }
    }
}
