package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts the parts of a condition in the order of their atoms, with the atom that the condition is for at the end. */
public record ReadingOrder(int ownAtom) {
    public GroundCondition sorted(GroundCondition formula) {
        if (formula instanceof GroundCondition.Junction junction) {
            List<GroundCondition> parts = new ArrayList<>(junction.parts());
            parts.replaceAll(this::sorted);
            parts.sort(Comparator.comparingInt(this::rank));
            return new GroundCondition.Junction(junction.conjunction(), parts);
        }
        return formula instanceof GroundCondition.SameValue equivalence
                ? new GroundCondition.SameValue(sorted(equivalence.left()), sorted(equivalence.right()))
                : formula;
    }

    /**
     * The key by which the parts of a junction are sorted. It is the number of the part's last atom, except that the
     * condition's own atom sorts last.
     */
    private int rank(GroundCondition formula) {
        if (formula instanceof GroundCondition.Junction junction) {
            return rank(junction.parts().get(junction.parts().size() - 1));
        }
        if (formula instanceof GroundCondition.SameValue equivalence) {
            return rank(equivalence.right());
        }
        int atom = ((GroundCondition.Leaf) formula).atom();
        return atom == ownAtom ? Integer.MAX_VALUE : atom;
    }
}
