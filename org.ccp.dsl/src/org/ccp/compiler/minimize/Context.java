package org.ccp.compiler.minimize;

import java.util.Arrays;
import java.util.Optional;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/** The states in which a formula has to be right: the initial states that satisfy {@code careLiteral}. */
record Context(InitialStates states, int careLiteral) {
    Circuit circuit() {
        return states.circuit();
    }

    Optional<Assignment> find(int firstLiteral, int... otherLiterals) {
        int[] conditionLiterals = Arrays.copyOf(otherLiterals, otherLiterals.length + 2);
        conditionLiterals[otherLiterals.length] = firstLiteral;
        conditionLiterals[otherLiterals.length + 1] = careLiteral;
        return states.find(conditionLiterals);
    }

    boolean allows(int firstLiteral, int... otherLiterals) {
        return find(firstLiteral, otherLiterals).isPresent();
    }

    boolean contains(Assignment state) {
        return state.holds(careLiteral) && states.contains(state);
    }

    int literal(GroundCondition formula) {
        if (formula instanceof GroundCondition.Junction junction) {
            int[] partLiterals =
                    junction.parts().stream().mapToInt(this::literal).toArray();
            return junction.conjunction()
                    ? circuit().and(partLiterals)
                    : circuit().or(partLiterals);
        }
        if (formula instanceof GroundCondition.SameValue equivalence) {
            return circuit().iff(literal(equivalence.left()), literal(equivalence.right()));
        }
        GroundCondition.Leaf leaf = (GroundCondition.Leaf) formula;
        return Circuit.signed(states.atomLiteral(leaf.atom()), leaf.positive());
    }
}
