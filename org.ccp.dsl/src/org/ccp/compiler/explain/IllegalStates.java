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
        int[] disobeyed = state.disobeyed();
        if (axioms.isEmpty() && disobeyed.length == 0) {
            return Optional.empty();
        }
        Step broken = axioms.isEmpty()
                ? new Laws(semantics.description(), semantics.vocabulary(), cancellation)
                        .rules(state.literal(table.atom(disobeyed[0])).negated(), state)
                        .get(0)
                        .step()
                : new Step.Required(axioms.get(0), axioms.get(0).body());
        return Optional.of(
                new IllegalState(broken, axioms.size() + disobeyed.length, missing(semantics, state, cancellation)));
    }

    private static List<Atom> missing(Semantics semantics, State start, Cancellation cancellation) {
        List<Atom> missing = new ArrayList<>();
        BitSet bits = start.bits();
        int known;
        do {
            cancellation.check();
            known = missing.size();
            for (int atom : new State(semantics.theory(), bits).disobeyed()) {
                if (!bits.get(atom)) {
                    bits.set(atom);
                    missing.add(semantics.theory().atoms().atom(atom));
                }
            }
        } while (missing.size() > known);
        return missing;
    }
}
