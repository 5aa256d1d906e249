package org.ccp.compiler.solve;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/** The conditions under which an instance's {@code Effect} statements fire, as formulas about its initial states. */
final class DirectEffects {
    private final GroundTheory theory;
    /** Maps the theory's literal for what is caused to the literal for its condition in the initial states' circuit. */
    private final Map<Integer, Integer> conditions = new TreeMap<>();

    DirectEffects(GroundAction action, int[] arguments, InitialStates states) {
        theory = states.theory();
        action.effects(
                arguments,
                states.target(),
                (atom, value, condition) ->
                        conditions.merge(theory.literal(atom, value), condition, (one, other) -> states.circuit()
                                .or(one, other)));
    }

    int condition(int atom, boolean value) {
        return conditions.getOrDefault(theory.literal(atom, value), Circuit.FALSE);
    }

    /** The literals of the theory that some effect may cause. */
    int[] possible() {
        return literals(condition -> true);
    }

    /** The literals of the theory that are caused in every state. */
    int[] certain() {
        return literals(condition -> condition == Circuit.TRUE);
    }

    private int[] literals(IntPredicate accepted) {
        return conditions.entrySet().stream()
                .filter(entry -> accepted.test(entry.getValue()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }
}
