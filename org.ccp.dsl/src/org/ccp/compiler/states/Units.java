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
    private final boolean[] literalHolds;
    private final int[] trueInputsOfNode;
    private final IntList variableLiterals = new IntList();

    private Units(GroundTheory theory, boolean[] literalHolds, int[] trueInputsOfNode) {
        this.theory = theory;
        this.literalHolds = literalHolds;
        this.trueInputsOfNode = trueInputsOfNode;
    }

    /** The units of the axioms and rules; empty if propagation shows that no state satisfies them. */
    static Optional<Units> of(GroundTheory theory) {
        int size = theory.circuit().size();
        Units none = new Units(theory, new boolean[2 * size], new int[size]);
        none.literalHolds[Circuit.TRUE] = true;
        return none.assuming(theory.lawLiterals());
    }

    /** These units and those that follow from the literals; empty if they contradict each other. */
    public Optional<Units> assuming(int... literals) {
        if (!theory.vocabulary().uses(Shortcut.PROPAGATION) || literals.length == 0) {
            return Optional.of(this);
        }
        Units more = new Units(theory, literalHolds.clone(), trueInputsOfNode.clone());
        for (int index = 0; index < variableLiterals.size(); index++) {
            more.variableLiterals.add(variableLiterals.get(index));
        }
        return more.propagate(literals) ? Optional.of(more) : Optional.empty();
    }

    public boolean holds(int literal) {
        return literalHolds[literal];
    }

    /** The literals of variables that hold. */
    int[] variableLiterals() {
        return variableLiterals.toArray();
    }

    private boolean propagate(int[] literals) {
        IntList pendingLiterals = new IntList();
        pendingLiterals.addAll(literals);
        while (!pendingLiterals.isEmpty()) {
            int literal = pendingLiterals.removeLast();
            if (literalHolds[Circuit.not(literal)]) {
                return false;
            }
            if (!literalHolds[literal]) {
                literalHolds[literal] = true;
                addConsequences(literal, pendingLiterals);
            }
        }
        return true;
    }

    private void addConsequences(int literal, IntList pendingLiterals) {
        int node = Circuit.node(literal);
        if (theory.circuit().isVariable(node)) {
            variableLiterals.add(literal);
        } else if (Circuit.isNegated(literal)) {
            review(node, pendingLiterals);
        } else {
            pendingLiterals.addAll(theory.circuit().inputs(node));
        }
        for (int gateNode : theory.readerNodes(literal)) {
            trueInputsOfNode[gateNode]++;
            review(gateNode, pendingLiterals);
        }
        for (int gateNode : theory.readerNodes(Circuit.not(literal))) {
            pendingLiterals.add(Circuit.not(Circuit.literal(gateNode)));
        }
    }

    /**
     * Propagates through a gate. It holds when all its inputs do. If it is false and all inputs but one hold, that one
     * is false.
     */
    private void review(int gateNode, IntList pendingLiterals) {
        int[] inputLiterals = theory.circuit().inputs(gateNode);
        if (trueInputsOfNode[gateNode] == inputLiterals.length) {
            pendingLiterals.add(Circuit.literal(gateNode));
        } else if (trueInputsOfNode[gateNode] == inputLiterals.length - 1
                && literalHolds[Circuit.not(Circuit.literal(gateNode))]) {
            for (int inputLiteral : inputLiterals) {
                if (!literalHolds[inputLiteral]) {
                    pendingLiterals.add(Circuit.not(inputLiteral));
                }
            }
        }
    }
}
