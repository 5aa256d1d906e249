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
    private final NodeMap solverVariables = new NodeMap();

    private final IntList seenVariables = new IntList();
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
        if (circuit.isVariable(node) || solverVariables.has(node)) {
            solver.addClause(encode(literal));
        } else if (Circuit.isNegated(literal)) {
            int[] clause = encodeAll(circuit.inputs(node));
            for (int index = 0; index < clause.length; index++) {
                clause[index] = -clause[index];
            }
            solver.addClause(clause);
        } else {
            for (int input : circuit.inputs(node)) {
                require(input);
            }
        }
    }

    /** A model of the required formulas and these. */
    public Optional<Assignment> solve(int... assumptions) {
        cancellation.check();
        if (!solver.solve(encodeAll(assumptions))) {
            return Optional.empty();
        }
        BitSet labels = preferred.trueLabels();
        for (int index = 0; index < seenVariables.size(); index++) {
            int node = seenVariables.get(index);
            if (solver.value(solverVariables.get(node))) {
                labels.flip(circuit.label(node));
            }
        }
        return Optional.of(new Assignment(circuit, labels));
    }

    private int[] encodeAll(int[] literals) {
        int[] encoded = new int[literals.length];
        for (int index = 0; index < encoded.length; index++) {
            encoded[index] = encode(literals[index]);
        }
        return encoded;
    }

    private int encode(int literal) {
        int node = Circuit.node(literal);
        if (!solverVariables.has(node)) {
            define(node);
        }
        int variable = solverVariables.get(node);
        return preferred.holds(literal) ? -variable : variable;
    }

    private void define(int node) {
        if (++size % NODES_BETWEEN_CHECKS == 0) {
            cancellation.check();
        }
        if (circuit.isVariable(node)) {
            seenVariables.add(node);
            solverVariables.put(node, solver.newVariable());
            return;
        }
        int[] inputs = encodeAll(circuit.inputs(node));
        solverVariables.put(node, solver.newVariable());
        int gate = encode(Circuit.literal(node));
        int[] allInputsImplyGate = new int[inputs.length + 1];
        for (int index = 0; index < inputs.length; index++) {
            solver.addClause(-gate, inputs[index]);
            allInputsImplyGate[index] = -inputs[index];
        }
        allInputsImplyGate[inputs.length] = gate;
        solver.addClause(allInputsImplyGate);
    }
}
