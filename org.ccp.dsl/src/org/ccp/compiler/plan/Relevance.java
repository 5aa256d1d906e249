package org.ccp.compiler.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.logic.IntList;

/**
 * Leaves out what cannot help to reach the goal. A literal is wanted if it helps to make true the goal, or the
 * precondition of an operator that gives a wanted literal. A plan stays one without the steps that give none.
 */
final class Relevance {
    private final GroundTask task;
    private final BitSet wantedLiterals = new BitSet();
    private final IntList pendingLiterals = new IntList();

    private Relevance(GroundTask task) {
        this.task = task;
    }

    /** A task with the same cheapest cost within any number of steps. Each of its plans is one of the given task. */
    static GroundTask prune(GroundTask task, Cancellation cancellation) {
        return new Relevance(task).prune(new int[] {task.goalLiteral()}, cancellation);
    }

    /**
     * A task in which the same sets of the goal's parts can hold together. The goal as a whole will not do for that,
     * since it may have been simplified to false.
     */
    static GroundTask pruneForParts(GroundTask task, Cancellation cancellation) {
        return new Relevance(task).prune(task.partLiterals(), cancellation);
    }

    private GroundTask prune(int[] goalLiterals, Cancellation cancellation) {
        Circuit circuit = task.circuit();
        List<TaskOperator> operators = task.operators();
        Edges effects = new Edges();
        for (int index = 0; index < operators.size(); index++) {
            for (int literal : operators.get(index).effectLiterals()) {
                effects.add(Circuit.node(literal), index);
            }
        }
        int[][] operatorsOnNode = effects.bySource(circuit.size());
        BitSet usefulOperators = new BitSet();
        BitSet variables = new BitSet();
        Arrays.stream(goalLiterals).forEach(this::want);
        while (!pendingLiterals.isEmpty()) {
            cancellation.check();
            int literal = pendingLiterals.removeLast();
            int node = Circuit.node(literal);
            if (circuit.isVariable(node)) {
                variables.set(circuit.label(node));
                for (int operator : operatorsOnNode[node]) {
                    if (wantConditions(operators.get(operator), literal)) {
                        usefulOperators.set(operator);
                    }
                }
            } else {
                for (int inputLiteral : circuit.inputs(node)) {
                    want(Circuit.signed(inputLiteral, !Circuit.isNegated(literal)));
                }
            }
        }
        return task.restricted(
                variables, usefulOperators.stream().mapToObj(operators::get).toList(), cancellation);
    }

    /** Wants what lets the operator give the literal, or keeps it from taking it away. Returns whether it can give it. */
    private boolean wantConditions(TaskOperator operator, int literal) {
        boolean gives = false;
        for (int index = 0; index < operator.effectLiterals().length; index++) {
            if (operator.effectLiterals()[index] == literal) {
                gives = true;
                want(operator.preconditionLiteral());
                want(operator.conditionLiterals()[index]);
            } else if (operator.effectLiterals()[index] == Circuit.not(literal)) {
                want(Circuit.not(operator.conditionLiterals()[index]));
            }
        }
        return gives;
    }

    private void want(int literal) {
        if (!wantedLiterals.get(literal)) {
            wantedLiterals.set(literal);
            pendingLiterals.add(literal);
        }
    }
}
