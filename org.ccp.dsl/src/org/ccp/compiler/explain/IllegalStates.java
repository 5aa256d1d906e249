package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Simulator.IllegalState;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.solve.Semantics;

/** Says what a state breaks. */
public final class IllegalStates {
    private IllegalStates() {}

    public static Optional<IllegalState> check(Semantics semantics, State state, Cancellation cancellation) {
        AtomTable table = semantics.theory().atoms();
        List<Statement.Axiom> axioms = new ArrayList<>(semantics.description().statements(Statement.Axiom.class));
        axioms.removeIf(axiom -> state.satisfies(axiom.body(), cancellation));
        int[] disobeyedAtoms = state.disobeyedAtoms();
        if (axioms.isEmpty() && disobeyedAtoms.length == 0) {
            return Optional.empty();
        }
        Step broken = axioms.isEmpty()
                ? new Laws(semantics.description(), semantics.vocabulary(), cancellation)
                        .rules(state.literal(table.atom(disobeyedAtoms[0])).negated(), state)
                        .get(0)
                        .step()
                : new Step.Required(axioms.get(0), axioms.get(0).body());
        return Optional.of(new IllegalState(
                broken, axioms.size() + disobeyedAtoms.length, missing(semantics, state, cancellation)));
    }

    private static List<Atom> missing(Semantics semantics, State start, Cancellation cancellation) {
        List<Atom> missing = new ArrayList<>();
        BitSet trueAtoms = start.trueAtomNumbers();
        int knownCount;
        do {
            cancellation.check();
            knownCount = missing.size();
            for (int atom : new State(semantics.theory(), trueAtoms).disobeyedAtoms()) {
                if (!trueAtoms.get(atom)) {
                    trueAtoms.set(atom);
                    missing.add(semantics.theory().atoms().atom(atom));
                }
            }
        } while (missing.size() > knownCount);
        return missing;
    }
}
