package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Literal;

/** Literals of a state that are enough to give a ground formula the value that it has there. */
record SufficientLiterals(List<Literal> literals, double cost) {
    static SufficientLiterals of(Expression ground, State state) {
        return cheapest(ground, state, literal -> 1);
    }

    static SufficientLiterals cheapest(Expression ground, State state, ToDoubleFunction<Literal> cost) {
        if (ground instanceof Expression.Atom atom) {
            Literal literal = state.literal(atom);
            return new SufficientLiterals(List.of(literal), cost.applyAsDouble(literal));
        }
        List<SufficientLiterals> all = new ArrayList<>();
        List<SufficientLiterals> decisive = new ArrayList<>();
        for (int index = 0; index < ground.operands().size(); index++) {
            Expression operand = ground.operands().get(index);
            SufficientLiterals reason = cheapest(operand, state, cost);
            (decides(ground, index, state) ? decisive : all).add(reason);
        }
        return decisive.stream()
                .min(Comparator.comparingDouble(SufficientLiterals::cost))
                .orElseGet(() -> new SufficientLiterals(
                        all.stream()
                                .flatMap(reason -> reason.literals.stream())
                                .distinct()
                                .toList(),
                        all.stream().mapToDouble(SufficientLiterals::cost).sum()));
    }

    /** Whether one operand's value settles the whole. */
    private static boolean decides(Expression whole, int index, State state) {
        if (whole instanceof Expression.Not || whole instanceof Expression.Iff) {
            return false;
        }
        boolean value = state.holds(whole.operands().get(index));
        return whole instanceof Expression.Implies ? value == (index == 1) : value == whole instanceof Expression.Or;
    }
}
