package org.ccp.compiler.minimize;

import java.util.Arrays;
import java.util.Optional;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/** The states in which a formula has to be right: the initial states that satisfy {@code careLiteral}. */
record Context(InitialStates states, int care) {
    Circuit circuit() {
        return states.circuit();
    }

    Optional<Assignment> find(int first, int... others) {
        int[] conditions = Arrays.copyOf(others, others.length + 2);
        conditions[others.length] = first;
        conditions[others.length + 1] = care;
        return states.find(conditions);
    }

    boolean allows(int first, int... others) {
        return find(first, others).isPresent();
    }

    boolean contains(Assignment state) {
        return state.holds(care) && states.contains(state);
    }

    int literal(GroundCondition formula) {
        if (formula instanceof GroundCondition.Junction junction) {
            int[] parts = junction.parts().stream().mapToInt(this::literal).toArray();
            return junction.conjunction() ? circuit().and(parts) : circuit().or(parts);
        }
        if (formula instanceof GroundCondition.SameValue equivalence) {
            return circuit().iff(literal(equivalence.left()), literal(equivalence.right()));
        }
        GroundCondition.Leaf leaf = (GroundCondition.Leaf) formula;
        return Circuit.signed(states.atom(leaf.atom()), leaf.positive());
    }
}
