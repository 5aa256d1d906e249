package org.ccp.compiler.states;

import java.util.Optional;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;

/**
 * The literals of a theory that are known to hold by unit propagation. They hold in every legal state that satisfies
 * the assumed literals.
 */
public final class Units {
    private final GroundTheory theory;
    private final boolean[] holds;
    private final int[] trueInputs;
    private final IntList found = new IntList();

    private Units(GroundTheory theory, boolean[] holds, int[] trueInputs) {
        this.theory = theory;
        this.holds = holds;
        this.trueInputs = trueInputs;
    }

    /** The units of all legal states; empty if propagation shows that there is none. */
    static Optional<Units> of(GroundTheory theory) {
        int size = theory.circuit().size();
        Units none = new Units(theory, new boolean[2 * size], new int[size]);
        none.holds[Circuit.TRUE] = true;
        return none.assuming(theory.constraints());
    }

    /** These units and those that follow from the literals; empty if they contradict each other. */
    public Optional<Units> assuming(int... literals) {
        if (!theory.vocabulary().uses(Shortcut.PROPAGATION) || literals.length == 0) {
            return Optional.of(this);
        }
        Units more = new Units(theory, holds.clone(), trueInputs.clone());
        for (int index = 0; index < found.size(); index++) {
            more.found.add(found.get(index));
        }
        return more.propagate(literals) ? Optional.of(more) : Optional.empty();
    }

    public boolean holds(int literal) {
        return holds[literal];
    }

    /** The literals of variables that hold. */
    int[] variables() {
        return found.toArray();
    }

    private boolean propagate(int[] literals) {
        IntList pending = new IntList();
        pending.addAll(literals);
        while (!pending.isEmpty()) {
            int literal = pending.removeLast();
            if (holds[Circuit.not(literal)]) {
                return false;
            }
            if (!holds[literal]) {
                holds[literal] = true;
                addConsequences(literal, pending);
            }
        }
        return true;
    }

    private void addConsequences(int literal, IntList pending) {
        int node = Circuit.node(literal);
        if (theory.circuit().isVariable(node)) {
            found.add(literal);
        } else if (Circuit.isNegated(literal)) {
            review(node, pending);
        } else {
            pending.addAll(theory.circuit().inputs(node));
        }
        for (int gate : theory.readers(literal)) {
            trueInputs[gate]++;
            review(gate, pending);
        }
        for (int gate : theory.readers(Circuit.not(literal))) {
            pending.add(Circuit.not(Circuit.literal(gate)));
        }
    }

    /**
     * Propagates through a gate. It holds when all its inputs do. If it is false and all inputs but one hold, that one
     * is false.
     */
    private void review(int gate, IntList pending) {
        int[] inputs = theory.circuit().inputs(gate);
        if (trueInputs[gate] == inputs.length) {
            pending.add(Circuit.literal(gate));
        } else if (trueInputs[gate] == inputs.length - 1 && holds[Circuit.not(Circuit.literal(gate))]) {
            for (int input : inputs) {
                if (!holds[input]) {
                    pending.add(Circuit.not(input));
                }
            }
        }
    }
}
