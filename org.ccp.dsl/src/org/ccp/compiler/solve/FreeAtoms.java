package org.ccp.compiler.solve;

import java.util.BitSet;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;

/** Tells the atoms whose values nothing but a direct effect can change, and on which nothing else depends. */
final class FreeAtoms {
    private final BitSet boundAtoms;
    private final BitSet definingAtoms;

    FreeAtoms(GroundTheory theory) {
        IntList lawLiterals = new IntList();
        IntList definitionLiterals = new IntList();
        BitSet dependentAtoms = new BitSet();
        lawLiterals.addAll(theory.requiredLiterals());
        for (int atom = 0; atom < theory.atoms().size(); atom++) {
            if (!theory.isVariable(atom)) {
                dependentAtoms.set(atom);
                if (!theory.isDerived(atom)) {
                    definitionLiterals.add(theory.literal(atom, true));
                }
            } else if (theory.causeLiteral(atom, true) != Circuit.FALSE
                    || theory.causeLiteral(atom, false) != Circuit.FALSE) {
                // A rule such as "p causes p" requires nothing of a state, but still lets p change.
                dependentAtoms.set(atom);
                lawLiterals.addAll(theory.causeLiteral(atom, true), theory.causeLiteral(atom, false));
            }
        }
        boundAtoms = theory.circuit().labels(lawLiterals.toArray());
        boundAtoms.or(dependentAtoms);
        definingAtoms = theory.circuit().labels(definitionLiterals.toArray());
    }

    /** Whether a legal state stays legal when this atom alone takes the other value. */
    boolean isFree(int atom) {
        return !boundAtoms.get(atom);
    }

    /** Whether the atom is free, and no other atom that an operator lists can change with it. */
    boolean changesAlone(int atom) {
        return isFree(atom) && !definingAtoms.get(atom);
    }
}
