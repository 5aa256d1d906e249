package org.ccp.testing;

import java.util.HashMap;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/** Compares ground formulas over the legal states of a domain that has too many of them to list. */
public final class LegalStateProver {
    private final LiteralGrounder grounder;
    private final Circuit circuit = new Circuit();
    private final CircuitSolver solver = new CircuitSolver(circuit, Cancellation.NEVER);
    private final Map<Atom, Integer> variables = new HashMap<>();

    public LegalStateProver(Description description) {
        grounder = new LiteralGrounder(description);
        grounder.axioms().forEach(axiom -> solver.require(literal(axiom)));
        for (LiteralGrounder.Law law : grounder.laws()) {
            if (law.action() == null) {
                solver.require(literal(
                        new Expression.Implies(law.condition(), law.head().expression())));
            }
        }
    }

    /** Whether two formulas agree in every legal state that satisfies a third. */
    public boolean agree(Expression one, Expression other, Expression given) {
        return solver.solve(literal(given), Circuit.not(literal(new Expression.Iff(one, other))))
                .isEmpty();
    }

    private int literal(Expression formula) {
        return Encoding.of(
                formula,
                circuit,
                atom -> grounder.body(atom) != null
                        ? literal(grounder.body(atom))
                        : variables.computeIfAbsent(atom, key -> circuit.variable(variables.size())));
    }
}
