package org.ccp.compiler.result;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;

/**
 * Why an action instance does to an atom what it does.
 *
 * @param knownValue for an unchanged atom, its value if that is the same wherever the instance can be done
 * @param chains one for each way in which the atom changes; for {@code ALREADY_SO}, one that gives it the value it has
 * @param exhaustive whether every transition that changes the atom fits one of the chains
 */
public record Explanation(
        Atom instance, Atom atom, Fate verdict, Optional<Boolean> knownValue, List<Chain> chains, boolean exhaustive) {

    /** The list that the atom is in, or why it is in none. */
    public enum Fate {
        ADDED,
        DELETED,
        CONDITIONAL,
        INDETERMINATE,
        /** The action leads to a cause of the atom's value, but it has that value already. */
        ALREADY_SO,
        /** Nothing causes the atom to change. */
        UNCAUSED
    }

    /**
     * Steps that together entail the result in the state after the action, and of which none can be left out. Each
     * comes after those that it needs, and the last concludes the result.
     *
     * @param assumed literals that a cycle of rules both needs and concludes; the steps entail the result given these
     */
    public record Chain(Literal result, List<Step> steps, List<Literal> assumed) {}
}
