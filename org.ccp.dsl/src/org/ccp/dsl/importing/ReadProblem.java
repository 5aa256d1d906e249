package org.ccp.dsl.importing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/**
 * A PDDL problem that has been read and checked, with {@code .ccp} names.
 *
 * @param objects the domain's constants too
 * @param values those of the quantities
 */
record ReadProblem(
        Sexp name,
        ObjectTable objects,
        Set<Atom> initial,
        Map<Atom, Long> values,
        Expression goal,
        boolean minimizesCost,
        ProblemRemarks remarks) {
    ReadProblem withGoal(Expression other) {
        return new ReadProblem(name, objects, initial, values, other, minimizesCost, remarks);
    }

    /** The comments at the top of the file, those about the objects, and all others. */
    record ProblemRemarks(List<String> opening, List<String> onObjects, List<String> others) {}
}
