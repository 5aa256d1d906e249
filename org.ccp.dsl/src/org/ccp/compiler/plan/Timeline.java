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

    private final List<EncodedOperator> operators = new ArrayList<>();
    private final Circuit circuit = new Circuit();
    private final CircuitSolver solver;
    /** For each step, maps each instance that may be taken to the circuit literal that says it is. */
    private final List<Map<Atom, Integer>> takenLiteralsByStep = new ArrayList<>();
    /** By atom number, the circuit literal for the atom's value after the last step. */
    private int[] literalOfAtom;

    private int variableCount;

    Timeline(GroundTheory theory, List<CompiledAction> actions, State start, Cancellation cancellation) {
        this.theory = theory;
        this.cancellation = cancellation;
        this.solver = CircuitSolver.forHardQuestions(circuit, cancellation);
        literalOfAtom = new int[theory.atoms().size()];
        Arrays.setAll(literalOfAtom, atom -> Circuit.constant(start.value(atom)));
        int[] patternLiterals = new int[literalOfAtom.length];
        Arrays.setAll(patternLiterals, pattern::variable);
        for (CompiledAction action : actions) {
            for (Operator operator : action.operators()) {
                cancellation.check();
                operators.add(EncodedOperator.of(
                        operator,
                        theory.atoms(),
                        pattern,
                        formula -> Encoding.of(
                                formula,
                                pattern,
                                atom -> patternLiterals[theory.atoms().number(atom)])));
            }
        }
    }

    /** The circuit literal that says that the formula holds in the last state. It must have no free variables. */
    int literalAtEnd(Expression formula) {
        return GroundFormula.of(
                formula, Map.of(), theory.vocabulary(), new Target(circuit, atom -> literalOfAtom[atom], cancellation));
    }

    /** The steps of a run in which the formula holds. */
    Optional<List<Atom>> run(int goalLiteral) {
        return solver.solve(goalLiteral).map(model -> takenLiteralsByStep.stream()
                .map(takenLiterals -> takenLiterals.keySet().stream()
                        .filter(instance -> model.holds(takenLiterals.get(instance)))
                        .findFirst()
                        .orElseThrow())
                .toList());
    }

    /** The number of atoms that no run so far can have changed. */
    long constantCount() {
        return Arrays.stream(literalOfAtom).filter(Circuit::isConstant).count();
    }

    void addStep() {
        CircuitCopier now = at(pattern, literalOfAtom);
        int[] nextLiteralOfAtom = literalOfAtom.clone();
        Map<Integer, IntList> causeLiterals = new LinkedHashMap<>();
        Map<Atom, Integer> takenLiterals = new LinkedHashMap<>();
        int someTakenLiteral = Circuit.FALSE;
        for (EncodedOperator encoded : operators) {
            cancellation.check();
            int preconditionLiteral = now.of(encoded.preconditionLiteral());
            if (preconditionLiteral != Circuit.FALSE) {
                int takenLiteral = circuit.variable(variableCount++);
                takenLiterals.put(encoded.instance(), takenLiteral);
                implies(takenLiteral, preconditionLiteral);
                solver.require(Circuit.not(circuit.and(takenLiteral, someTakenLiteral)));
                someTakenLiteral = circuit.or(someTakenLiteral, takenLiteral);
                encoded.newLiteralOfAtom()
                        .forEach((atom, valueLiteral) ->
                                addEffect(takenLiteral, atom, now.of(valueLiteral), nextLiteralOfAtom, causeLiterals));
            }
        }
        solver.require(circuit.or(takenLiterals.values().stream()
                .mapToInt(takenLiteral -> takenLiteral)
                .toArray()));
        for (int atom = 0; atom < nextLiteralOfAtom.length; atom++) {
            if (nextLiteralOfAtom[atom] != literalOfAtom[atom]) {
                addFrame(literalOfAtom[atom], nextLiteralOfAtom[atom], causeLiterals.get(nextLiteralOfAtom[atom]));
                addFrame(
                        Circuit.not(literalOfAtom[atom]),
                        Circuit.not(nextLiteralOfAtom[atom]),
                        causeLiterals.get(Circuit.not(nextLiteralOfAtom[atom])));
            }
        }
        takenLiteralsByStep.add(takenLiterals);
        literalOfAtom = nextLiteralOfAtom;
        addInvariants();
    }

    private void addEffect(
            int takenLiteral,
            int atom,
            int valueLiteral,
            int[] nextLiteralOfAtom,
            Map<Integer, IntList> causeLiterals) {
        if (valueLiteral == literalOfAtom[atom]) {
            return;
        }
        if (nextLiteralOfAtom[atom] == literalOfAtom[atom]) {
            nextLiteralOfAtom[atom] = circuit.variable(variableCount++);
        }
        for (boolean sign : new boolean[] {true, false}) {
            int conditionLiteral = Circuit.signed(valueLiteral, sign);
            int literal = Circuit.signed(nextLiteralOfAtom[atom], sign);
            solver.require(circuit.or(Circuit.not(takenLiteral), Circuit.not(conditionLiteral), literal));
            causeLiterals
                    .computeIfAbsent(literal, key -> new IntList())
                    .add(conditionLiteral == Circuit.FALSE ? conditionLiteral : takenLiteral);
        }
    }

    /** A literal holds after a step only if it held before, or one of the actions that can cause it was taken. */
    private void addFrame(int beforeLiteral, int afterLiteral, IntList causeLiterals) {
        causeLiterals.addAll(beforeLiteral, Circuit.not(afterLiteral));
        solver.require(circuit.or(causeLiterals.toArray()));
    }

    /**
     * Requires the new state to be legal. That already follows from the operators, but saying so spares the solver much
     * search.
     */
    private void addInvariants() {
        CircuitCopier state = at(theory.circuit(), literalOfAtom);
        for (int requiredLiteral : theory.requiredLiterals()) {
            solver.require(state.of(requiredLiteral));
        }
        for (int atom : theory.atoms().fluents()) {
            if (theory.isDerived(atom)) {
                // No operator says how a derived atom changes, so its definition does.
                literalOfAtom[atom] = state.of(theory.literal(atom, true));
            } else if (!theory.isVariable(atom)) {
                int definitionLiteral = state.of(theory.literal(atom, true));
                implies(literalOfAtom[atom], definitionLiteral);
                implies(definitionLiteral, literalOfAtom[atom]);
            }
        }
    }

    private void implies(int premiseLiteral, int conclusionLiteral) {
        IntList conjunctLiterals = new IntList();
        circuit.addConjuncts(conclusionLiteral, conjunctLiterals);
        for (int conjunctLiteral : conjunctLiterals.toArray()) {
            solver.require(circuit.or(Circuit.not(premiseLiteral), conjunctLiteral));
        }
    }

    private CircuitCopier at(Circuit source, int[] stateLiterals) {
        return new CircuitCopier(
                source,
                circuit,
                node -> source.isVariable(node) ? stateLiterals[source.label(node)] : CircuitCopier.COPY);
    }
}
