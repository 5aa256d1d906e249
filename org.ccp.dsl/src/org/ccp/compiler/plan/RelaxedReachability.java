package org.ccp.compiler.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Circuit;

/**
 * Finds the formulas of a circuit that may come to hold, by pretending that an atom keeps every value that it has had.
 * A formula that is never reached in this way holds in no state that a run can come to. The circuit may grow meanwhile.
 */
final class RelaxedReachability {
    private final Circuit circuit;
    private final IntPredicate startValue;
    private final BitSet watchedLiterals = new BitSet();
    private final BitSet reachedLiterals = new BitSet();
    private final Map<Integer, List<Runnable>> waitingForLiteral = new HashMap<>();
    private final Deque<Runnable> agenda = new ArrayDeque<>();

    /** @param startValue gives the value at the start for the label of each variable */
    RelaxedReachability(Circuit circuit, IntPredicate startValue) {
        this.circuit = circuit;
        this.startValue = startValue;
    }

    /** Whether the formula is reached so far. The answer is final once {@link #run} has returned. */
    boolean isReached(int literal) {
        if (!watchedLiterals.get(literal)) {
            watchedLiterals.set(literal);
            watch(literal);
        }
        return reachedLiterals.get(literal);
    }

    /** Has {@link #run} do the work once the formula is reached. */
    void whenReached(int literal, Runnable work) {
        if (isReached(literal)) {
            agenda.add(work);
        } else {
            waitingForLiteral
                    .computeIfAbsent(literal, key -> new ArrayList<>(2))
                    .add(work);
        }
    }

    /** Says that an effect can make the literal true. */
    void reach(int literal) {
        if (!reachedLiterals.get(literal)) {
            reachedLiterals.set(literal);
            List<Runnable> waiting = waitingForLiteral.remove(literal);
            if (waiting != null) {
                agenda.addAll(waiting);
            }
        }
    }

    /** Does the work that is due, and all that becomes due through it. */
    void run(Cancellation cancellation) {
        while (!agenda.isEmpty()) {
            cancellation.check();
            agenda.remove().run();
        }
    }

    private void watch(int literal) {
        int node = Circuit.node(literal);
        if (circuit.isVariable(node)) {
            if (startValue.test(circuit.label(node)) != Circuit.isNegated(literal)) {
                reach(literal);
            }
        } else if (Circuit.isNegated(literal)) {
            awaitAnyFalseInput(literal);
        } else {
            awaitAllInputs(literal, 0);
        }
    }

    private void awaitAllInputs(int literal, int from) {
        int[] inputLiterals = circuit.inputs(Circuit.node(literal));
        for (int index = from; index < inputLiterals.length; index++) {
            if (!isReached(inputLiterals[index])) {
                int next = index + 1;
                whenReached(inputLiterals[index], () -> awaitAllInputs(literal, next));
                return;
            }
        }
        reach(literal);
    }

    private void awaitAnyFalseInput(int literal) {
        int[] inputLiterals = circuit.inputs(Circuit.node(literal));
        for (int inputLiteral : inputLiterals) {
            if (isReached(Circuit.not(inputLiteral))) {
                reach(literal);
                return;
            }
        }
        Runnable reaching = () -> reach(literal);
        for (int inputLiteral : inputLiterals) {
            whenReached(Circuit.not(inputLiteral), reaching);
        }
    }
}
