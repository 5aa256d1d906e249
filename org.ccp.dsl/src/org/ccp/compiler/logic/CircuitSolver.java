package org.ccp.compiler.logic;

import java.util.BitSet;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;

/**
 * Finds assignments that satisfy formulas of a circuit. The SAT solver sees only the nodes that it has been asked
 * about. Its models stay close to a preferred assignment, and a variable that it has not seen takes its preferred
 * value.
 */
public final class CircuitSolver {
    private static final int NODES_BETWEEN_CHECKS = 1024;

    private final Circuit circuit;
    private final Assignment preferred;
    private final Cancellation cancellation;
    private final SatSolver solver;
    /** Maps a circuit node to its DIMACS variable, which is true when the node differs from its preferred value. */
    private final NodeMap dimacsVariableOfNode = new NodeMap();

    private final IntList seenVariableNodes = new IntList();
    private int size;

    public CircuitSolver(Circuit circuit, Assignment preferred, Cancellation cancellation) {
        this(circuit, preferred, true, cancellation);
    }

    private CircuitSolver(Circuit circuit, Assignment preferred, boolean keepsClose, Cancellation cancellation) {
        this.circuit = circuit;
        this.preferred = preferred;
        this.cancellation = cancellation;
        this.solver = new SatSolver(keepsClose, cancellation);
    }

    /** A solver that prefers every variable false. */
    public CircuitSolver(Circuit circuit, Cancellation cancellation) {
        this(circuit, new Assignment(circuit, new BitSet()), cancellation);
    }

    /** A solver that returns any model, and so is free to search as it finds best. */
    public static CircuitSolver forHardQuestions(Circuit circuit, Cancellation cancellation) {
        return new CircuitSolver(circuit, new Assignment(circuit, new BitSet()), false, cancellation);
    }

    /** The number of nodes that the solver has seen. */
    public int size() {
        return size;
    }

    /** Makes the formula hold in every later model. */
    public void require(int literal) {
        int node = Circuit.node(literal);
        if (circuit.isVariable(node) || dimacsVariableOfNode.has(node)) {
            solver.addClause(toDimacs(literal));
        } else if (Circuit.isNegated(literal)) {
            int[] dimacsClause = allToDimacs(circuit.inputs(node));
            for (int index = 0; index < dimacsClause.length; index++) {
                dimacsClause[index] = -dimacsClause[index];
            }
            solver.addClause(dimacsClause);
        } else {
            for (int inputLiteral : circuit.inputs(node)) {
                require(inputLiteral);
            }
        }
    }

    /** A model of the required formulas and these. */
    public Optional<Assignment> solve(int... assumedLiterals) {
        cancellation.check();
        if (!solver.solve(allToDimacs(assumedLiterals))) {
            return Optional.empty();
        }
        BitSet labels = preferred.trueLabels();
        for (int index = 0; index < seenVariableNodes.size(); index++) {
            int node = seenVariableNodes.get(index);
            if (solver.value(dimacsVariableOfNode.get(node))) {
                labels.flip(circuit.label(node));
            }
        }
        return Optional.of(new Assignment(circuit, labels));
    }

    private int[] allToDimacs(int[] literals) {
        int[] dimacsLiterals = new int[literals.length];
        for (int index = 0; index < dimacsLiterals.length; index++) {
            dimacsLiterals[index] = toDimacs(literals[index]);
        }
        return dimacsLiterals;
    }

    private int toDimacs(int literal) {
        int node = Circuit.node(literal);
        if (!dimacsVariableOfNode.has(node)) {
            define(node);
        }
        int dimacsVariable = dimacsVariableOfNode.get(node);
        return preferred.holds(literal) ? -dimacsVariable : dimacsVariable;
    }

    private void define(int node) {
        if (++size % NODES_BETWEEN_CHECKS == 0) {
            cancellation.check();
        }
        if (circuit.isVariable(node)) {
            seenVariableNodes.add(node);
            dimacsVariableOfNode.put(node, solver.newVariable());
            return;
        }
        int[] dimacsInputs = allToDimacs(circuit.inputs(node));
        dimacsVariableOfNode.put(node, solver.newVariable());
        int dimacsGate = toDimacs(Circuit.literal(node));
        int[] allInputsImplyGate = new int[dimacsInputs.length + 1];
        for (int index = 0; index < dimacsInputs.length; index++) {
            solver.addClause(-dimacsGate, dimacsInputs[index]);
            allInputsImplyGate[index] = -dimacsInputs[index];
        }
        allInputsImplyGate[dimacsInputs.length] = dimacsGate;
        solver.addClause(allInputsImplyGate);
    }
}
