package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;

/**
 * A problem as a search sees it. All formulas are literals of one circuit, in which a complex atom stands for its
 * definition. The variables are primitive atoms, labelled from 0 up, and a state is an array with one bit for each.
 *
 * @param variableLiterals by label, the literal that says that the variable is true
 * @param atoms by label, the variable's number in the {@code AtomTable}
 * @param partLiterals one for each conjunct of the goal
 */
record GroundTask(
        Circuit circuit,
        int[] variableLiterals,
        int[] atoms,
        BitSet start,
        List<TaskOperator> operators,
        int goalLiteral,
        int[] partLiterals) {
    static boolean isSet(long[] state, int variable) {
        return (state[variable / Long.SIZE] & 1L << variable) != 0;
    }

    long[] startState() {
        return Arrays.copyOf(start.toLongArray(), atoms.length / Long.SIZE + 1);
    }

    /** The task with only these variables and operators. Every other variable is taken to keep its first value. */
    GroundTask restricted(BitSet keptVariables, List<TaskOperator> keptOperators, Cancellation cancellation) {
        Circuit smaller = new Circuit();
        int[] kept = keptVariables.stream().toArray();
        int[] imageLiterals = new int[atoms.length];
        Arrays.setAll(imageLiterals, variable -> Circuit.constant(start.get(variable)));
        BitSet keptStart = new BitSet();
        for (int label = 0; label < kept.length; label++) {
            imageLiterals[kept[label]] = smaller.variable(label);
            keptStart.set(label, start.get(kept[label]));
        }
        CircuitCopier copier = new CircuitCopier(
                circuit,
                smaller,
                node -> circuit.isVariable(node) ? imageLiterals[circuit.label(node)] : CircuitCopier.COPY);
        List<TaskOperator> copies = new ArrayList<>();
        for (TaskOperator operator : keptOperators) {
            cancellation.check();
            TaskOperator copy = operator.copy(copier);
            if (copy.preconditionLiteral() != Circuit.FALSE) {
                copies.add(copy);
            }
        }
        return new GroundTask(
                smaller,
                Arrays.stream(kept).map(variable -> imageLiterals[variable]).toArray(),
                Arrays.stream(kept).map(variable -> atoms[variable]).toArray(),
                keptStart,
                copies,
                copier.of(goalLiteral),
                Arrays.stream(partLiterals).map(copier::of).toArray());
    }
}
