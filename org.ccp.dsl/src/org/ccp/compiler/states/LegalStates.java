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
    private final Units lawUnits;
    private final Units units;
    /** A legal state. Searches start from it, so that they look only at the rules near their question. */
    private final BitSet exampleAtoms;

    private final Audit auditAtExample;
    private final NodeMap complexAtomOfNode = new NodeMap();

    private LegalStates(GroundTheory theory, Units lawUnits, Units units, BitSet exampleAtoms, Audit audit) {
        this.theory = theory;
        this.lawUnits = lawUnits;
        this.units = units;
        this.exampleAtoms = exampleAtoms;
        this.auditAtExample = audit;
        audit.brokenLiterals(exampleAtoms);
        for (int atom = 0; atom < theory.atoms().size(); atom++) {
            int node = Circuit.node(theory.literal(atom, true));
            if (theory.atoms().kind(atom) == Symbol.Category.COMPLEX && !complexAtomOfNode.has(node)) {
                complexAtomOfNode.put(node, atom);
            }
        }
    }

    /** Empty if there is no legal state. */
    public static Optional<LegalStates> of(GroundTheory theory, Cancellation cancellation) {
        Audit audit = new Audit(theory);
        return Units.of(theory).flatMap(lawUnits -> lawUnits.assuming(theory.constraintLiterals())
                .flatMap(units -> new LegalStates(theory, lawUnits, units, new BitSet(), audit)
                        .satisfying(target -> Circuit.TRUE, cancellation)
                        .flatMap(InitialStates::find)
                        .map(state -> new LegalStates(theory, lawUnits, units, state.trueLabels(), audit))));
    }

    public GroundTheory theory() {
        return theory;
    }

    /** What follows from the axioms and rules, with the constraints left out. */
    public Units lawUnits() {
        return lawUnits;
    }

    /** The legal states that satisfy a formula, which the function grounds; empty if there is none. */
    public Optional<InitialStates> satisfying(ToIntFunction<Target> groundToLiteral, Cancellation cancellation) {
        return units.assuming(literalConjuncts(groundToLiteral, cancellation))
                .map(known -> new InitialStates(this, known, groundToLiteral, cancellation))
                .filter(states -> states.find().isPresent());
    }

    /** The conjuncts of the formula that are literals, as formulas of the theory. */
    private int[] literalConjuncts(ToIntFunction<Target> groundToLiteral, Cancellation cancellation) {
        Circuit scratch = new Circuit();
        IntList scratchLiterals = new IntList();
        scratch.addConjuncts(
                groundToLiteral.applyAsInt(new Target(scratch, scratch::variable, cancellation)), scratchLiterals);
        IntList theoryLiterals = new IntList();
        for (int scratchLiteral : scratchLiterals.toArray()) {
            int node = Circuit.node(scratchLiteral);
            if (scratch.isVariable(node)) {
                theoryLiterals.add(theory.literal(scratch.label(node), !Circuit.isNegated(scratchLiteral)));
            } else if (scratchLiteral == Circuit.FALSE) {
                theoryLiterals.add(scratchLiteral);
            }
        }
        return theoryLiterals.toArray();
    }

    BitSet exampleAtoms() {
        return BitSet.valueOf(exampleAtoms.toLongArray());
    }

    Audit newAudit() {
        return new Audit(auditAtExample);
    }

    /** The first complex atom that is defined as the node or its negation, or {@link NodeMap#ABSENT}. */
    int complexAtom(int node) {
        return complexAtomOfNode.get(node);
    }
}
