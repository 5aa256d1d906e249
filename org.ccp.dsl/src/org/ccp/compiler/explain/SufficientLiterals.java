package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;

/** Literals of a state that are enough to give a ground formula the value that it has there. */
record SufficientLiterals(List<Literal> literals, double cost) {
    static SufficientLiterals of(Expression ground, State state) {
        return cheapest(ground, state, literal -> 1);
    }

    static SufficientLiterals cheapest(Expression ground, State state, ToDoubleFunction<Literal> cost) {
        return ground.accept(new CheapestLiteralsVisitor(state, cost));
    }

    private record CheapestLiteralsVisitor(State state, ToDoubleFunction<Literal> cost)
            implements Expression.ExpressionVisitor<SufficientLiterals> {
        @Override
        public SufficientLiterals truth(Expression.Truth truth) {
            return new SufficientLiterals(List.of(), 0);
        }

        @Override
        public SufficientLiterals atom(Atom atom) {
            Literal literal = state.literal(atom);
            return new SufficientLiterals(List.of(literal), cost.applyAsDouble(literal));
        }

        @Override
        public SufficientLiterals typeTest(Expression.TypeTest test) {
            throw notExpanded(test);
        }

        @Override
        public SufficientLiterals equal(Expression.Equal equal) {
            throw notExpanded(equal);
        }

        @Override
        public SufficientLiterals comparison(Expression.NumberComparison comparison) {
            throw notExpanded(comparison);
        }

        @Override
        public SufficientLiterals not(Expression.Not not) {
            return not.operand().accept(this);
        }

        @Override
        public SufficientLiterals and(Expression.And and) {
            return combine(and.operands(), index -> !state.holds(and.operands().get(index)));
        }

        @Override
        public SufficientLiterals or(Expression.Or or) {
            return combine(or.operands(), index -> state.holds(or.operands().get(index)));
        }

        @Override
        public SufficientLiterals implies(Expression.Implies implies) {
            return combine(
                    implies.operands(),
                    index -> index == 0 ? !state.holds(implies.premise()) : state.holds(implies.conclusion()));
        }

        @Override
        public SufficientLiterals iff(Expression.Iff iff) {
            return combine(iff.operands(), index -> false);
        }

        @Override
        public SufficientLiterals quantified(Expression.Quantified quantifier) {
            throw notExpanded(quantifier);
        }

        /** The literals of the cheapest operand whose value settles the whole, or else those of all operands. */
        private SufficientLiterals combine(List<Expression> operands, IntPredicate settlesWhole) {
            List<SufficientLiterals> all = new ArrayList<>();
            List<SufficientLiterals> decisive = new ArrayList<>();
            for (int index = 0; index < operands.size(); index++) {
                (settlesWhole.test(index) ? decisive : all)
                        .add(operands.get(index).accept(this));
            }
            return decisive.stream()
                    .min(Comparator.comparingDouble(SufficientLiterals::cost))
                    .orElseGet(() -> new SufficientLiterals(
                            all.stream()
                                    .flatMap(part -> part.literals().stream())
                                    .distinct()
                                    .toList(),
                            all.stream().mapToDouble(SufficientLiterals::cost).sum()));
        }

        private static IllegalArgumentException notExpanded(Expression expression) {
            return new IllegalArgumentException("Expansion would have removed " + expression);
        }
    }
}
