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
    private final Map<Integer, Integer> conditionLiterals = new TreeMap<>();

    DirectEffects(GroundAction action, int[] arguments, InitialStates states) {
        theory = states.theory();
        action.effects(
                arguments,
                states.target(),
                (atom, value, conditionLiteral) -> conditionLiterals.merge(
                        theory.literal(atom, value), conditionLiteral, (oneLiteral, otherLiteral) -> states.circuit()
                                .or(oneLiteral, otherLiteral)));
    }

    int conditionLiteral(int atom, boolean value) {
        return conditionLiterals.getOrDefault(theory.literal(atom, value), Circuit.FALSE);
    }

    /** The literals of the theory that some effect may cause. */
    int[] possibleLiterals() {
        return causedLiterals(conditionLiteral -> true);
    }

    /** The literals of the theory that are caused in every state. */
    int[] certainLiterals() {
        return causedLiterals(conditionLiteral -> conditionLiteral == Circuit.TRUE);
    }

    private int[] causedLiterals(IntPredicate accepted) {
        return conditionLiterals.entrySet().stream()
                .filter(entry -> accepted.test(entry.getValue()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }
}
