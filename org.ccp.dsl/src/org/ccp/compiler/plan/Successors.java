package org.ccp.compiler.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.logic.IntList;

/** Finds the operators of a task that apply in a state, and the states that they lead to. For one thread only. */
final class Successors {
    private final GroundTask task;
    private final Circuit circuit;

    /** By variable, operators that need it to be true. Each is listed once, and last come those that need none. */
    private final int[][] operatorsByKey;

    /** By node, the visit in which the gate was last worked out, and its value then. */
    private final long[] visitOfGate;

    private final boolean[] valueOfGate;
    private long visit;
    private long[] state;

    Successors(GroundTask task) {
        this.task = task;
        circuit = task.circuit();
        visitOfGate = new long[circuit.size()];
        valueOfGate = new boolean[circuit.size()];
        int[] demand = new int[task.atoms().length];
        task.operators().forEach(operator -> neededVariables(operator).forEach(variable -> demand[variable]++));
        Edges keys = new Edges();
        for (int index = 0; index < task.operators().size(); index++) {
            // The variable that the fewest operators need tends to be false in the most states.
            int key = neededVariables(task.operators().get(index))
                    .reduce((one, other) -> demand[other] < demand[one] ? other : one)
                    .orElse(demand.length);
            keys.add(key, index);
        }
        operatorsByKey = keys.bySource(demand.length + 1);
    }

    private IntStream neededVariables(TaskOperator operator) {
        return Arrays.stream(circuit.conjuncts(operator.preconditionLiteral()))
                .filter(literal -> !Circuit.isNegated(literal) && circuit.isVariable(Circuit.node(literal)))
                .map(literal -> circuit.label(Circuit.node(literal)));
    }

    /** Chooses the state that the other methods are about. It must not change meanwhile. */
    void visit(long[] visited) {
        state = visited;
        visit++;
    }

    boolean isGoal() {
        return holds(task.goalLiteral());
    }

    /** The numbers of the operators that apply, in ascending order. */
    int[] applicable() {
        IntList found = new IntList();
        addApplicable(task.atoms().length, found);
        for (int word = 0; word < state.length; word++) {
            for (long bits = state[word]; bits != 0; bits &= bits - 1) {
                addApplicable(word * Long.SIZE + Long.numberOfTrailingZeros(bits), found);
            }
        }
        int[] operators = found.toArray();
        Arrays.sort(operators);
        return operators;
    }

    private void addApplicable(int key, IntList found) {
        for (int operator : operatorsByKey[key]) {
            if (holds(task.operators().get(operator).preconditionLiteral())) {
                found.add(operator);
            }
        }
    }

    /** Writes the state that the operator leads to into {@code next}. */
    void apply(int operator, long[] next) {
        System.arraycopy(state, 0, next, 0, state.length);
        TaskOperator applied = task.operators().get(operator);
        for (int index = 0; index < applied.effectLiterals().length; index++) {
            if (holds(applied.conditionLiterals()[index])) {
                int literal = applied.effectLiterals()[index];
                int variable = circuit.label(Circuit.node(literal));
                if (Circuit.isNegated(literal)) {
                    next[variable / Long.SIZE] &= ~(1L << variable);
                } else {
                    next[variable / Long.SIZE] |= 1L << variable;
                }
            }
        }
    }

    boolean holds(int literal) {
        int node = Circuit.node(literal);
        if (circuit.isVariable(node)) {
            return GroundTask.isSet(state, circuit.label(node)) != Circuit.isNegated(literal);
        }
        if (visitOfGate[node] != visit) {
            visitOfGate[node] = visit;
            valueOfGate[node] = holdsAll(circuit.inputs(node));
        }
        return valueOfGate[node] != Circuit.isNegated(literal);
    }

    private boolean holdsAll(int[] literals) {
        for (int literal : literals) {
            if (!holds(literal)) {
                return false;
            }
        }
        return true;
    }
}
