package org.ccp.compiler.result;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;

/** Why a problem has no plan. */
public sealed interface Impasse {
    /** No legal state satisfies the goal. */
    record IllegalGoal(Witness.Clash clash) implements Impasse {}

    /**
     * Nothing can make the first formula of the chain true. Each link shows one way to do so, and what that way lacks.
     *
     * @param end why the last formula is never true
     * @param endSource the statement that says so, if there is one
     */
    record MissingLink(Expression wanted, List<Need> chain, ChainEnd end, Optional<Statement> endSource)
            implements Impasse {}

    /**
     * One way to make a formula true, and the first thing that it lacks. Variables that are left over take any object.
     *
     * @param way an effect, a rule or a definition
     * @param action the instance that has the effect
     * @param lacking a part of the condition of {@code source}, which is the way itself or the action's precondition
     * @param otherWays how many more instances of statements would do, none of which can apply either
     */
    record Need(Statement way, Optional<Atom> action, Expression lacking, Statement source, int otherWays) {}

    /** The ways in which a chain of needs can end. */
    enum ChainEnd {
        /** It is false at the start, and no effect or rule concludes it. */
        NEVER_CAUSED,
        /** It is about static relations, types or equality, and is false for all values of its variables. */
        FIXED,
        /** It is needed earlier in the chain too. */
        CIRCULAR,
        /** What would cause it is ruled out by a rule, a constraint or a cost, or the search for a reason gave up. */
        BLOCKED
    }

    /**
     * Parts of the goal that hold together in no reachable state.
     *
     * @param isSmallest whether all states were seen, and none of these parts can be left out
     * @param closest a run to a state with the most parts of the goal
     * @param missed the parts that are false there
     */
    record Rivalry(List<Expression> parts, boolean isSmallest, List<Atom> closest, List<Expression> missed)
            implements Impasse {}
}
