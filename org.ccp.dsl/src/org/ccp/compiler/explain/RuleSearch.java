package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Literal;

/**
 * Looks for a state that satisfies some claims. It also turns the rule instances that a state breaks into claims, which
 * the caller can add before it searches again.
 */
final class RuleSearch {
    private final GroundTheory theory;
    private final Laws laws;
    private final Circuit circuit = new Circuit();
    private final CircuitCopier fromTheory;
    private final CircuitSolver solver;

    /**
     * The states that it finds stay close to the one in which just the preferred atoms are true. They agree with that
     * state on the fixed atoms.
     */
    RuleSearch(GroundTheory theory, Laws laws, BitSet preferredAtoms, BitSet fixedAtoms, Cancellation cancellation) {
        this.theory = theory;
        this.laws = laws;
        IntUnaryOperator literalOfAtom =
                atom -> fixedAtoms.get(atom) ? Circuit.constant(preferredAtoms.get(atom)) : circuit.variable(atom);
        this.fromTheory = new CircuitCopier(
                theory.circuit(),
                circuit,
                node -> theory.circuit().isVariable(node)
                        ? literalOfAtom.applyAsInt(theory.circuit().label(node))
                        : CircuitCopier.COPY);
        this.solver = new CircuitSolver(circuit, new Assignment(circuit, preferredAtoms), cancellation);
    }

    Circuit circuit() {
        return circuit;
    }

    int circuitLiteral(int theoryLiteral) {
        return fromTheory.of(theoryLiteral);
    }

    int circuitLiteral(Expression ground) {
        return Encoding.of(
                ground,
                circuit,
                atom -> circuitLiteral(theory.literal(theory.atoms().number(atom), true)));
    }

    Optional<State> find(int... circuitLiterals) {
        return solver.solve(circuitLiterals).map(model -> new State(theory, model.trueLabels()));
    }

    /** One broken instance for each literal that is caused in the state and does not hold. */
    List<Claim> brokenRules(State state) {
        List<Claim> broken = new ArrayList<>();
        for (int atom : state.disobeyedAtoms()) {
            Literal conclusion = state.literal(theory.atoms().atom(atom)).negated();
            LawInstance rule = laws.rules(conclusion, state).get(0);
            broken.add(new Claim(
                    rule.step(),
                    circuit.or(Circuit.not(circuitLiteral(rule.ground())), circuitLiteral(conclusion.expression()))));
        }
        return broken;
    }

    List<Claim> brokenConstraints(State state) {
        return laws.brokenConstraints(state).stream()
                .map(step ->
                        new Claim(step, circuitLiteral(Expansion.of(step.formula(), Map.of(), theory.vocabulary()))))
                .toList();
    }
}
