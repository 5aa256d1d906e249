package org.ccp.compiler.plan;

import java.util.Arrays;
import java.util.Comparator;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.logic.IntList;

/**
 * An action instance in a {@link GroundTask}. Each effect makes the literal of a variable true if its condition held.
 * Where the operator applies in a legal state, no two effects give one variable both values.
 *
 * @param action its place among the declared actions
 * @param conditionLiterals one for each of the effect literals
 */
record TaskOperator(
        int action,
        int[] arguments,
        long cost,
        int preconditionLiteral,
        int[] effectLiterals,
        int[] conditionLiterals) {
    /** The order of the declarations, and then that in which the types list the objects. */
    static final Comparator<TaskOperator> DECLARED_ORDER =
            Comparator.comparingInt(TaskOperator::action).thenComparing(TaskOperator::arguments, Arrays::compare);

    /** The same operator in another circuit, without the effects that have no variable there or can never happen. */
    TaskOperator copy(CircuitCopier copier) {
        IntList effects = new IntList();
        IntList conditions = new IntList();
        for (int index = 0; index < effectLiterals.length; index++) {
            int effectLiteral = copier.of(effectLiterals[index]);
            if (!Circuit.isConstant(effectLiteral) && copier.of(conditionLiterals[index]) != Circuit.FALSE) {
                effects.add(effectLiteral);
                conditions.add(copier.of(conditionLiterals[index]));
            }
        }
        return new TaskOperator(
                action, arguments, cost, copier.of(preconditionLiteral), effects.toArray(), conditions.toArray());
    }
}
