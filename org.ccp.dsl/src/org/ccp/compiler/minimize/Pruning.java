package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.GroundCondition.Junction;
import org.ccp.compiler.minimize.GroundCondition.SameValue;

/** Removes the parts of a formula that make no difference in a context, and keeps its shape. */
final class Pruning {
    private final Context context;
    /** The circuit literals that must hold for the current part to decide the value of the whole formula. */
    private final IntList decisiveLiterals = new IntList();

    private Pruning(Context context) {
        this.context = context;
    }

    static GroundCondition of(GroundCondition formula, Context context) {
        GroundCondition current = formula;
        GroundCondition pruned = new Pruning(context).prune(current);
        while (pruned.size() < current.size()) {
            current = pruned;
            pruned = new Pruning(context).prune(current);
        }
        return pruned;
    }

    private GroundCondition prune(GroundCondition formula) {
        int literal = context.literal(formula);
        if (!context.allows(literal, decisiveLiterals.toArray())) {
            return GroundCondition.FALSE;
        }
        if (!context.allows(Circuit.not(literal), decisiveLiterals.toArray())) {
            return GroundCondition.TRUE;
        }
        if (formula instanceof SameValue equivalence) {
            return equivalence(prune(equivalence.left()), prune(equivalence.right()));
        }
        return formula instanceof Junction junction ? pruneParts(junction) : formula;
    }

    private GroundCondition pruneParts(Junction junction) {
        List<GroundCondition> parts = new ArrayList<>(junction.parts());
        int[] literals = parts.stream().mapToInt(context::literal).toArray();
        int outer = decisiveLiterals.size();
        for (int index = 0; index < literals.length; index++) {
            for (int other = 0; other < literals.length; other++) {
                if (other != index) {
                    decisiveLiterals.add(Circuit.signed(literals[other], junction.conjunction()));
                }
            }
            parts.set(index, prune(parts.get(index)));
            literals[index] = context.literal(parts.get(index));
            while (decisiveLiterals.size() > outer) {
                decisiveLiterals.removeLast();
            }
        }
        return GroundCondition.join(junction.conjunction(), parts);
    }

    private static GroundCondition equivalence(GroundCondition left, GroundCondition right) {
        if (left.size() == 0) {
            return left.equals(GroundCondition.TRUE) ? right : right.negated();
        }
        return right.size() == 0 ? equivalence(right, left) : new SameValue(left, right);
    }
}
