package org.ccp.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;

/** Compares ground formulas over the legal states of a domain that has too many of them to list. */
public final class LegalStateProver {
    private static final int MAX_WISHES = 30;

    private final LiteralGrounder grounder;
    private final Circuit circuit = new Circuit();
    private final CircuitSolver solver = new CircuitSolver(circuit, Cancellation.NEVER);
    private final Map<Atom, Integer> variables = new HashMap<>();

    public LegalStateProver(Description description) {
        grounder = new LiteralGrounder(description);
        grounder.axioms().forEach(axiom -> solver.require(literal(axiom)));
        grounder.forbidden().forEach(violation -> solver.require(Circuit.not(literal(violation))));
        for (LiteralGrounder.LiteralLaw law : grounder.laws()) {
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

    /** The true atoms, complex and static ones too, of a random legal state that satisfies the formula. */
    public Optional<Set<Atom>> sample(Expression given, Random random) {
        List<Atom> atoms = Stream.of(Symbol.Category.PRIMITIVE, Symbol.Category.COMPLEX, Symbol.Category.STATIC)
                .flatMap(kind -> grounder.atoms(kind).stream())
                .toList();
        int[] wishes = {literal(given)};
        Optional<Assignment> model = solver.solve(wishes);
        for (int tries = Math.min(atoms.size(), MAX_WISHES); tries > 0 && model.isPresent(); tries--) {
            int[] more = Arrays.copyOf(wishes, wishes.length + 1);
            more[wishes.length] =
                    Circuit.signed(literal(atoms.get(random.nextInt(atoms.size()))), random.nextInt(4) > 0);
            Optional<Assignment> granted = solver.solve(more);
            if (granted.isPresent()) {
                wishes = more;
                model = granted;
            }
        }
        return model.map(state ->
                atoms.stream().filter(atom -> state.holds(literal(atom))).collect(Collectors.toSet()));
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
