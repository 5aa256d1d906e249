package org.ccp.compiler.ground;

import java.util.Arrays;
import java.util.List;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.model.Statement;

/** The conditions under which the rules cause each literal, in one circuit. */
final class GroundRules {
    /** Two circuit literals for each atom: the condition that causes it to be true, then the one for false. */
    private final int[] causeLiterals;

    GroundRules(List<Statement.Rule> rules, Vocabulary vocabulary, Target target) {
        Edges conditionLiterals = new Edges();
        GroundLaw.Causes collector =
                (atom, positive, conditionLiteral) -> conditionLiterals.add(index(atom, positive), conditionLiteral);
        for (Statement.Rule rule : rules) {
            target.cancellation().check();
            LimitException.locate(
                    rule.span(), () -> new GroundLaw(vocabulary, rule).ground(new int[0], target, collector));
        }
        causeLiterals = Arrays.stream(
                        conditionLiterals.bySource(2 * vocabulary.atoms().size()))
                .mapToInt(target.circuit()::or)
                .toArray();
    }

    private static int index(int atom, boolean positive) {
        return 2 * atom + (positive ? 0 : 1);
    }

    /** The literal for the disjunction of the conditions of the rules that give the atom the value. */
    int causeLiteral(int atom, boolean value) {
        return causeLiterals[index(atom, value)];
    }
}
