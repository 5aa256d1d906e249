package org.ccp.compiler.model;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A formula of the language. Symbols and types are named, and found in the {@link Description}. */
public sealed interface Expression {
    Expression TRUE = new Truth(true);
    Expression FALSE = new Truth(false);

    /** Has a method for each kind of expression, so a new kind is a compile error until it is handled. */
    interface ExpressionVisitor<R> {
        R truth(Truth truth);

        R atom(Atom atom);

        R typeTest(TypeTest test);

        R equal(Equal equal);

        R comparison(NumberComparison comparison);

        R not(Not not);

        R and(And and);

        R or(Or or);

        R implies(Implies implies);

        R iff(Iff iff);

        R quantified(Quantified quantified);
    }

    <R> R accept(ExpressionVisitor<R> visitor);

    /** The direct subformulas. */
    List<Expression> operands();

    /** The terms that stand directly in it, outside its operands. */
    List<Term> terms();

    /** The variables that it binds in its operands, with their types. */
    List<Symbol.Parameter> boundVariables();

    /** {@code true} or {@code false}. */
    record Truth(boolean value) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of();
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.truth(this);
        }
    }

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

        /** The names of the arguments of a ground atom. */
        public List<String> objects() {
            return names(Atom::misplaced, Term.Constant::name);
        }

        /** The names of the arguments of a head, which are all variables. */
        public List<String> parameters() {
            return names(Term.Variable::name, Atom::misplaced);
        }

        private List<String> names(
                Function<Term.Variable, String> ifVariable, Function<Term.Constant, String> ifConstant) {
            String[] names = new String[arguments.size()];
            for (int index = 0; index < names.length; index++) {
                names[index] = arguments.get(index).match(ifVariable, ifConstant, Atom::misplaced);
            }
            return List.of(names);
        }

        private static String misplaced(Term term) {
            throw new IllegalStateException("An argument is of the wrong kind: " + term);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Atom atom && symbol.equals(atom.symbol) && arguments.equals(atom.arguments);
        }

        /** The default hash makes most atoms of numbered objects collide or cluster, so this one mixes the bits. */
        @Override
        public int hashCode() {
            int hash = symbol.hashCode();
            for (Term argument : arguments) {
                hash = (hash ^ argument.text().hashCode()) * 0x9E3779B1;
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
                    : arguments.stream().map(Term::text).collect(Collectors.joining(separator, symbol + "(", ")"));
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }

        @Override
        public List<Term> terms() {
            return arguments;
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.atom(this);
        }
    }

    /** A type used as a test, such as {@code block(x)}. */
    record TypeTest(String type, Term term) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of();
        }

        @Override
        public List<Term> terms() {
            return List.of(term);
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.typeTest(this);
        }
    }

    /** An equality; {@code t != u} is its negation. */
    record Equal(Term left, Term right) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of();
        }

        @Override
        public List<Term> terms() {
            return List.of(left, right);
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.equal(this);
        }
    }

    /** An order between numbers, or an equality with arithmetic. It is false if a side is no number. */
    record NumberComparison(NumberRelation relation, Term left, Term right) implements Expression {
        public boolean holds(Function<Term.Variable, Optional<BigInteger>> numberOfVariable) {
            return left.number(numberOfVariable)
                    .flatMap(one -> right.number(numberOfVariable).map(other -> relation.holds(one, other)))
                    .orElse(false);
        }

        /** The same comparison about the variables a, b, c and so on, in the order of their first occurrences. */
        public NumberComparison shape() {
            Map<String, Term> letters = new HashMap<>();
            for (String variable : Expressions.freeVariables(this)) {
                int index = letters.size();
                letters.put(
                        variable,
                        new Term.Variable(index <= 'z' - 'a' ? Character.toString('a' + index) : "v" + index));
            }
            return new NumberComparison(relation, left.substitute(letters), right.substitute(letters));
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }

        @Override
        public List<Term> terms() {
            return List.of(left, right);
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.comparison(this);
        }
    }

    /** A negation. */
    record Not(Expression operand) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.not(this);
        }
    }

    /** A conjunction. Long ones are flat, so that nothing recurses over their length. */
    record And(List<Expression> operands) implements Expression {
        public And {
            operands = List.copyOf(operands);
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.and(this);
        }
    }

    /** A disjunction, flat like {@link And}. */
    record Or(List<Expression> operands) implements Expression {
        public Or {
            operands = List.copyOf(operands);
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.or(this);
        }
    }

    /** An implication. */
    record Implies(Expression premise, Expression conclusion) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(premise, conclusion);
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.implies(this);
        }
    }

    /** An equivalence. */
    record Iff(Expression left, Expression right) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(left, right);
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of();
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.iff(this);
        }
    }

    /** {@code forall} if universal, otherwise {@code exists}. */
    record Quantified(boolean universal, String variable, String type, Expression body) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(body);
        }

        @Override
        public List<Term> terms() {
            return List.of();
        }

        @Override
        public List<Symbol.Parameter> boundVariables() {
            return List.of(new Symbol.Parameter(variable, type));
        }

        @Override
        public <R> R accept(ExpressionVisitor<R> visitor) {
            return visitor.quantified(this);
        }
    }
}
