package org.ccp.compiler.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.states.Units;

/**
 * Bounds which formulas of a theory an action can turn from false to true. The initial state obeys the rules, so a rule
 * changes an atom only if its condition has changed: every change is downstream of a direct effect or of a cycle.
 */
final class Reach {
    private final GroundTheory theory;
    private final int[][] downstreamLiterals;
    private final int[] spontaneousLiterals;
    private final int[] complexAtoms;

    Reach(GroundTheory theory) {
        this.theory = theory;
        Edges edges = new Edges();
        BitSet linkedLiterals = new BitSet();
        IntList complexAtomList = new IntList();
        for (int atom = 0; atom < theory.atoms().size(); atom++) {
            if (theory.atoms().kind(atom) == Symbol.Category.COMPLEX) {
                complexAtomList.add(atom);
                linkInputs(theory.literal(atom, true), linkedLiterals, edges);
                linkInputs(theory.literal(atom, false), linkedLiterals, edges);
            } else {
                linkCause(atom, true, linkedLiterals, edges);
                linkCause(atom, false, linkedLiterals, edges);
            }
        }
        for (int constraintLiteral : theory.constraintLiterals()) {
            linkInputs(Circuit.not(constraintLiteral), linkedLiterals, edges);
        }
        complexAtoms = complexAtomList.toArray();
        downstreamLiterals = edges.bySource(2 * theory.circuit().size());
        spontaneousLiterals =
                theory.vocabulary().uses(Shortcut.REACH) ? findSpontaneousLiterals() : allPrimitiveLiterals();
    }

    /** The literals that may turn true with no help from an effect. */
    private int[] findSpontaneousLiterals() {
        return theory.support().filter(support -> !support.readsDerived()).isPresent()
                ? new int[0]
                : findLiteralsAfterCycles();
    }

    private void linkCause(int atom, boolean value, BitSet linkedLiterals, Edges edges) {
        int causeLiteral = theory.causeLiteral(atom, value);
        if (!Circuit.isConstant(causeLiteral)) {
            edges.add(causeLiteral, theory.literal(atom, value));
            linkInputs(causeLiteral, linkedLiterals, edges);
        }
    }

    private void linkInputs(int literal, BitSet linkedLiterals, Edges edges) {
        int node = Circuit.node(literal);
        if (!linkedLiterals.get(literal) && !theory.circuit().isVariable(node)) {
            linkedLiterals.set(literal);
            for (int inputLiteral : theory.circuit().inputs(node)) {
                int upstreamLiteral = Circuit.signed(inputLiteral, !Circuit.isNegated(literal));
                edges.add(upstreamLiteral, literal);
                linkInputs(upstreamLiteral, linkedLiterals, edges);
            }
        }
    }

    /** The primitive atoms that are on a cycle or downstream of one. */
    IntStream atomsAfterCycles() {
        return Arrays.stream(findLiteralsAfterCycles())
                .map(literal -> theory.circuit().label(Circuit.node(literal)));
    }

    /**
     * The primitive literals on or after a cycle. They are what is left when literals with nothing upstream are removed
     * again and again.
     */
    private int[] findLiteralsAfterCycles() {
        int[] upstreamCounts = new int[downstreamLiterals.length];
        for (int[] targetLiterals : downstreamLiterals) {
            for (int targetLiteral : targetLiterals) {
                upstreamCounts[targetLiteral]++;
            }
        }
        IntList removableLiterals = new IntList();
        for (int literal = 0; literal < upstreamCounts.length; literal++) {
            if (upstreamCounts[literal] == 0) {
                removableLiterals.add(literal);
            }
        }
        while (!removableLiterals.isEmpty()) {
            for (int targetLiteral : downstreamLiterals[removableLiterals.removeLast()]) {
                if (--upstreamCounts[targetLiteral] == 0) {
                    removableLiterals.add(targetLiteral);
                }
            }
        }
        return Arrays.stream(allPrimitiveLiterals())
                .filter(literal -> upstreamCounts[literal] > 0)
                .toArray();
    }

    private int[] allPrimitiveLiterals() {
        IntList literals = new IntList();
        for (int atom = 0; atom < theory.atoms().size(); atom++) {
            if (theory.atoms().kind(atom) == Symbol.Category.PRIMITIVE
                    && theory.atoms().isLegal(atom)) {
                literals.addAll(theory.literal(atom, true), theory.literal(atom, false));
            }
        }
        return literals.toArray();
    }

    /** The changes that may follow from direct effects, given what is known of the initial state. */
    PossibleChanges from(int[] directEffectLiterals, Units initially) {
        BitSet risingLiterals = new BitSet();
        BitSet atoms = new BitSet();
        IntList pendingLiterals = new IntList();
        pendingLiterals.addAll(spontaneousLiterals);
        pendingLiterals.addAll(directEffectLiterals);
        while (!pendingLiterals.isEmpty()) {
            int literal = pendingLiterals.removeLast();
            if (!risingLiterals.get(literal) && !initially.holds(literal)) {
                risingLiterals.set(literal);
                pendingLiterals.addAll(downstreamLiterals[literal]);
                if (theory.circuit().isVariable(Circuit.node(literal))) {
                    atoms.set(theory.circuit().label(Circuit.node(literal)));
                }
            }
        }
        for (int atom : complexAtoms) {
            if (risingLiterals.get(theory.literal(atom, true)) || risingLiterals.get(theory.literal(atom, false))) {
                atoms.set(atom);
            }
        }
        return new PossibleChanges(risingLiterals, atoms);
    }

    /**
     * The theory's literals that may turn true, and the numbers of the atoms that may change. Only the literals of
     * atoms, causes, definitions, violations and their parts are tracked.
     */
    record PossibleChanges(BitSet risingLiterals, BitSet atoms) {}
}
