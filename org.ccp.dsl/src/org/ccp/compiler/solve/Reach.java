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
    private final int[][] downstream;
    private final int[] afterCycles;
    private final int[] complexAtoms;

    Reach(GroundTheory theory) {
        this.theory = theory;
        Edges edges = new Edges();
        BitSet linked = new BitSet();
        IntList complex = new IntList();
        for (int atom = 0; atom < theory.atoms().size(); atom++) {
            if (theory.atoms().kind(atom) == Symbol.Category.COMPLEX) {
                complex.add(atom);
                linkInputs(theory.literal(atom, true), linked, edges);
                linkInputs(theory.literal(atom, false), linked, edges);
            } else {
                linkCause(atom, true, linked, edges);
                linkCause(atom, false, linked, edges);
            }
        }
        complexAtoms = complex.toArray();
        downstream = edges.bySource(2 * theory.circuit().size());
        afterCycles = theory.vocabulary().uses(Shortcut.REACH) ? afterCycles() : allPrimitiveLiterals();
    }

    private void linkCause(int atom, boolean value, BitSet linked, Edges edges) {
        int cause = theory.cause(atom, value);
        if (!Circuit.isConstant(cause)) {
            edges.add(cause, theory.literal(atom, value));
            linkInputs(cause, linked, edges);
        }
    }

    private void linkInputs(int literal, BitSet linked, Edges edges) {
        int node = Circuit.node(literal);
        if (!linked.get(literal) && !theory.circuit().isVariable(node)) {
            linked.set(literal);
            for (int input : theory.circuit().inputs(node)) {
                int upstream = Circuit.signed(input, !Circuit.isNegated(literal));
                edges.add(upstream, literal);
                linkInputs(upstream, linked, edges);
            }
        }
    }

    /** The primitive atoms that are on a cycle or downstream of one. */
    IntStream atomsAfterCycles() {
        return Arrays.stream(afterCycles()).map(literal -> theory.circuit().label(Circuit.node(literal)));
    }

    /**
     * The primitive literals on or after a cycle. They are what is left when literals with nothing upstream are removed
     * again and again.
     */
    private int[] afterCycles() {
        int[] upstream = new int[downstream.length];
        for (int[] targets : downstream) {
            for (int target : targets) {
                upstream[target]++;
            }
        }
        IntList removable = new IntList();
        for (int literal = 0; literal < upstream.length; literal++) {
            if (upstream[literal] == 0) {
                removable.add(literal);
            }
        }
        while (!removable.isEmpty()) {
            for (int target : downstream[removable.removeLast()]) {
                if (--upstream[target] == 0) {
                    removable.add(target);
                }
            }
        }
        return Arrays.stream(allPrimitiveLiterals())
                .filter(literal -> upstream[literal] > 0)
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
    PossibleChanges from(int[] directEffects, Units initially) {
        BitSet rising = new BitSet();
        BitSet atoms = new BitSet();
        IntList pending = new IntList();
        pending.addAll(afterCycles);
        pending.addAll(directEffects);
        while (!pending.isEmpty()) {
            int literal = pending.removeLast();
            if (!rising.get(literal) && !initially.holds(literal)) {
                rising.set(literal);
                pending.addAll(downstream[literal]);
                if (theory.circuit().isVariable(Circuit.node(literal))) {
                    atoms.set(theory.circuit().label(Circuit.node(literal)));
                }
            }
        }
        for (int atom : complexAtoms) {
            if (rising.get(theory.literal(atom, true)) || rising.get(theory.literal(atom, false))) {
                atoms.set(atom);
            }
        }
        return new PossibleChanges(rising, atoms);
    }

    /**
     * The theory's literals that may turn true, and the numbers of the atoms that may change. Only the literals of
     * atoms, causes, definitions and their parts are tracked.
     */
    record PossibleChanges(BitSet rising, BitSet atoms) {}
}
