package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.Formula.Equivalence;
import org.ccp.compiler.minimize.Formula.Junction;

/** Removes the parts of a formula that make no difference in a context, and keeps its shape. */
final class Pruning {
    private final Context context;
    /** The conditions under which the part in hand decides the value of the whole. */
    private final IntList decisive = new IntList();

    private Pruning(Context context) {
        this.context = context;
    }

    static Formula of(Formula formula, Context context) {
        Formula current = formula;
        Formula pruned = new Pruning(context).prune(current);
        while (pruned.size() < current.size()) {
            current = pruned;
            pruned = new Pruning(context).prune(current);
        }
        return pruned;
    }

    private Formula prune(Formula formula) {
        int literal = context.literal(formula);
        if (!context.allows(literal, decisive.toArray())) {
            return Formula.FALSE;
        }
        if (!context.allows(Circuit.not(literal), decisive.toArray())) {
            return Formula.TRUE;
        }
        if (formula instanceof Equivalence equivalence) {
            return equivalence(prune(equivalence.left()), prune(equivalence.right()));
        }
        return formula instanceof Junction junction ? pruneParts(junction) : formula;
    }

    private Formula pruneParts(Junction junction) {
        List<Formula> parts = new ArrayList<>(junction.parts());
        int[] literals = parts.stream().mapToInt(context::literal).toArray();
        int outer = decisive.size();
        for (int index = 0; index < literals.length; index++) {
            for (int other = 0; other < literals.length; other++) {
                if (other != index) {
                    decisive.add(Circuit.signed(literals[other], junction.conjunction()));
                }
            }
            parts.set(index, prune(parts.get(index)));
            literals[index] = context.literal(parts.get(index));
            while (decisive.size() > outer) {
                decisive.removeLast();
            }
        }
        return Formula.join(junction.conjunction(), parts);
    }

    private static Formula equivalence(Formula left, Formula right) {
        if (left.size() == 0) {
            return left.equals(Formula.TRUE) ? right : right.negated();
        }
        return right.size() == 0 ? equivalence(right, left) : new Equivalence(left, right);
    }
}
