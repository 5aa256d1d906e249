package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.ground.GroundFormula;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.ground.Target;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;

/**
 * Planning as satisfiability: all runs of some length from one state, with exactly one action in each step. An atom
 * stays a constant until some action can change it, so actions that cannot yet be done are never encoded.
 */
final class Timeline {
    private final GroundTheory theory;
    private final Cancellation cancellation;
    /** The circuit of the encoded operators, with a variable for each atom. Each step copies its formulas from here. */
    private final Circuit pattern = new Circuit();

    private final List<EncodedOperator> moves = new ArrayList<>();
    private final Circuit circuit = new Circuit();
    private final CircuitSolver solver;
    /** For each step, maps each instance that may be taken to the circuit literal that says it is. */
    private final List<Map<Atom, Integer>> steps = new ArrayList<>();
    /** By atom number, the circuit literal for the atom's value after the last step. */
    private int[] values;

    private int variables;

    Timeline(GroundTheory theory, List<CompiledAction> actions, State start, Cancellation cancellation) {
        this.theory = theory;
        this.cancellation = cancellation;
        this.solver = CircuitSolver.forHardQuestions(circuit, cancellation);
        values = new int[theory.atoms().size()];
        Arrays.setAll(values, atom -> Circuit.constant(start.value(atom)));
        int[] atoms = new int[values.length];
        Arrays.setAll(atoms, pattern::variable);
        for (CompiledAction action : actions) {
            for (Operator operator : action.operators()) {
                cancellation.check();
                moves.add(EncodedOperator.of(
                        operator,
                        theory.atoms(),
                        pattern,
                        formula -> Encoding.of(
                                formula, pattern, atom -> atoms[theory.atoms().number(atom)])));
            }
        }
    }

    /** The circuit literal that says that the formula holds in the last state. It must have no free variables. */
    int atEnd(Expression formula) {
        return GroundFormula.of(
                formula, Map.of(), theory.vocabulary(), new Target(circuit, atom -> values[atom], cancellation));
    }

    /** The steps of a run in which the formula holds. */
    Optional<List<Atom>> run(int formula) {
        return solver.solve(formula).map(model -> steps.stream()
                .map(step -> step.keySet().stream()
                        .filter(instance -> model.holds(step.get(instance)))
                        .findFirst()
                        .orElseThrow())
                .toList());
    }

    /** The number of atoms that no run so far can have changed. */
    long constants() {
        return Arrays.stream(values).filter(Circuit::isConstant).count();
    }

    void addStep() {
        CircuitCopier now = at(pattern, values);
        int[] next = values.clone();
        Map<Integer, IntList> causes = new LinkedHashMap<>();
        Map<Atom, Integer> step = new LinkedHashMap<>();
        int someTaken = Circuit.FALSE;
        for (EncodedOperator move : moves) {
            cancellation.check();
            int precondition = now.of(move.precondition());
            if (precondition != Circuit.FALSE) {
                int taken = circuit.variable(variables++);
                step.put(move.instance(), taken);
                implies(taken, precondition);
                solver.require(Circuit.not(circuit.and(taken, someTaken)));
                someTaken = circuit.or(someTaken, taken);
                move.newValues().forEach((atom, value) -> addEffect(taken, atom, now.of(value), next, causes));
            }
        }
        solver.require(
                circuit.or(step.values().stream().mapToInt(taken -> taken).toArray()));
        for (int atom = 0; atom < next.length; atom++) {
            if (next[atom] != values[atom]) {
                addFrame(values[atom], next[atom], causes.get(next[atom]));
                addFrame(Circuit.not(values[atom]), Circuit.not(next[atom]), causes.get(Circuit.not(next[atom])));
            }
        }
        steps.add(step);
        values = next;
        addInvariants();
    }

    private void addEffect(int taken, int atom, int value, int[] next, Map<Integer, IntList> causes) {
        if (value == values[atom]) {
            return;
        }
        if (next[atom] == values[atom]) {
            next[atom] = circuit.variable(variables++);
        }
        for (boolean sign : new boolean[] {true, false}) {
            int condition = Circuit.signed(value, sign);
            int literal = Circuit.signed(next[atom], sign);
            solver.require(circuit.or(Circuit.not(taken), Circuit.not(condition), literal));
            causes.computeIfAbsent(literal, key -> new IntList()).add(condition == Circuit.FALSE ? condition : taken);
        }
    }

    /** A literal holds after a step only if it held before, or one of the actions that can cause it was taken. */
    private void addFrame(int before, int after, IntList causes) {
        causes.addAll(before, Circuit.not(after));
        solver.require(circuit.or(causes.toArray()));
    }

    /**
     * Requires the new state to be legal. That already follows from the operators, but saying so spares the solver much
     * search.
     */
    private void addInvariants() {
        CircuitCopier state = at(theory.circuit(), values);
        for (int constraint : theory.constraints()) {
            solver.require(state.of(constraint));
        }
        for (int atom : theory.atoms().fluents()) {
            if (!theory.isVariable(atom)) {
                int definition = state.of(theory.literal(atom, true));
                implies(values[atom], definition);
                implies(definition, values[atom]);
            }
        }
    }

    private void implies(int premise, int conclusion) {
        IntList conjuncts = new IntList();
        circuit.addConjuncts(conclusion, conjuncts);
        for (int conjunct : conjuncts.toArray()) {
            solver.require(circuit.or(Circuit.not(premise), conjunct));
        }
    }

    private CircuitCopier at(Circuit source, int[] state) {
        return new CircuitCopier(
                source, circuit, node -> source.isVariable(node) ? state[source.label(node)] : CircuitCopier.COPY);
    }
}
