package org.ccp.compiler.states;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.Target;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.logic.NodeMap;
import org.ccp.compiler.model.Symbol;

/** The states that satisfy a theory, of which there is at least one. Safe to use from any thread. */
public final class LegalStates {
    private final GroundTheory theory;
    private final Units units;
    /** A legal state. Searches start from it, so that they look only at the rules near their question. */
    private final BitSet example;

    private final Audit auditAtExample;
    private final NodeMap complexAtoms = new NodeMap();

    private LegalStates(GroundTheory theory, Units units, BitSet example, Audit audit) {
        this.theory = theory;
        this.units = units;
        this.example = example;
        this.auditAtExample = audit;
        audit.broken(example);
        for (int atom = 0; atom < theory.atoms().size(); atom++) {
            int node = Circuit.node(theory.literal(atom, true));
            if (theory.atoms().kind(atom) == Symbol.Category.COMPLEX && !complexAtoms.has(node)) {
                complexAtoms.put(node, atom);
            }
        }
    }

    /** Empty if there is no legal state. */
    public static Optional<LegalStates> of(GroundTheory theory, Cancellation cancellation) {
        Audit audit = new Audit(theory);
        return Units.of(theory).flatMap(units -> new LegalStates(theory, units, new BitSet(), audit)
                .satisfying(target -> Circuit.TRUE, cancellation)
                .flatMap(InitialStates::find)
                .map(state -> new LegalStates(theory, units, state.trueLabels(), audit)));
    }

    public GroundTheory theory() {
        return theory;
    }

    public Units units() {
        return units;
    }

    /** The legal states that satisfy a formula, which the function grounds; empty if there is none. */
    public Optional<InitialStates> satisfying(ToIntFunction<Target> formula, Cancellation cancellation) {
        return units.assuming(literalConjuncts(formula, cancellation))
                .map(known -> new InitialStates(this, known, formula, cancellation))
                .filter(states -> states.find().isPresent());
    }

    /** The conjuncts of the formula that are literals, as formulas of the theory. */
    private int[] literalConjuncts(ToIntFunction<Target> formula, Cancellation cancellation) {
        Circuit scratch = new Circuit();
        IntList conjuncts = new IntList();
        scratch.addConjuncts(formula.applyAsInt(new Target(scratch, scratch::variable, cancellation)), conjuncts);
        IntList literals = new IntList();
        for (int conjunct : conjuncts.toArray()) {
            int node = Circuit.node(conjunct);
            if (scratch.isVariable(node)) {
                literals.add(theory.literal(scratch.label(node), !Circuit.isNegated(conjunct)));
            } else if (conjunct == Circuit.FALSE) {
                literals.add(conjunct);
            }
        }
        return literals.toArray();
    }

    BitSet example() {
        return BitSet.valueOf(example.toLongArray());
    }

    Audit newAudit() {
        return new Audit(auditAtExample);
    }

    /** The first complex atom that is defined as the node or its negation, or {@link NodeMap#ABSENT}. */
    int complexAtom(int node) {
        return complexAtoms.get(node);
    }
}
