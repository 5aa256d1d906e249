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
        Laws laws = new Laws(semantics.description(), semantics.vocabulary(), cancellation);
        List<Step> unmet = new ArrayList<>();
        for (Statement.Axiom axiom : semantics.description().statements(Statement.Axiom.class)) {
            if (!state.satisfies(axiom.body(), cancellation)) {
                unmet.add(new Step.Required(axiom, axiom.body()));
            }
        }
        int[] disobeyedAtoms = state.disobeyedAtoms();
        List<Step.Required> constraints = state.keepsConstraints() ? List.of() : laws.brokenConstraints(state);
        int count = unmet.size() + disobeyedAtoms.length + constraints.size();
        if (disobeyedAtoms.length > 0) {
            unmet.add(laws.rules(state.literal(table.atom(disobeyedAtoms[0])).negated(), state)
                    .get(0)
                    .step());
        }
        unmet.addAll(constraints);
        return unmet.stream()
                .findFirst()
                .map(broken -> new IllegalState(broken, count, missing(semantics, state, cancellation)));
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
