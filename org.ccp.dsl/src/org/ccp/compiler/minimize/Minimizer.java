package org.ccp.compiler.minimize;

import java.util.BitSet;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.states.InitialStates;

/**
 * Writes a condition on the initial state briefly, with no literal or term that could be left out. It takes the
 * shortest of three forms: a factored disjunctive normal form, a factored conjunctive one, and the condition's own
 * structure. No single form will do, since each is exponentially long for some conditions.
 */
public final class Minimizer {
    /** For a condition that is about no atom in particular. */
    public static final int NO_ATOM = -1;

    /** Up to this size, no other form is tried. */
    private static final int SHORT_ENOUGH = 2;
    /** Up to this size, it is cheap to try every form. */
    private static final int SMALL = 48;
    /**
     * The solver calls for one term cost about as much as this many literals. The disjunctive form also gets a head
     * start of this many terms.
     */
    private static final int TERM_COST = 8;

    /** A structure up to this size bounds the work, so the {@code SolverBudget} does not apply. */
    private static final int SHORT_STRUCTURE = 500;

    private final Context context;
    private final int targetLiteral;
    private final int ownAtom;
    private final Structure structure;

    private Minimizer(Context context, int targetLiteral, int ownAtom) {
        this.context = context;
        this.targetLiteral = targetLiteral;
        this.ownAtom = ownAtom;
        this.structure = new Structure(context.states());
    }

    /**
     * A formula that equals the target in the states that satisfy {@code careLiteral}.
     *
     * @param ownAtom the number of the atom that the condition is for; it is preferred, and written last as in the
     *     paper
     */
    public static GroundCondition shorten(InitialStates states, int careLiteral, int targetLiteral, int ownAtom) {
        Minimizer minimizer = new Minimizer(new Context(states, careLiteral), targetLiteral, ownAtom);
        return new ReadingOrder(ownAtom).sorted(minimizer.shortest());
    }

    /** Whether the target's own structure is short enough to write, however long its normal forms are. */
    public static boolean fitsAsItIs(InitialStates states, int targetLiteral) {
        return longestCover(new Structure(states).size(targetLiteral)) <= Limit.CONDITION_SIZE.most();
    }

    /** The formula's literal in the circuit of the states. */
    public static int literal(InitialStates states, GroundCondition formula) {
        return new Context(states, Circuit.TRUE).literal(formula);
    }

    private GroundCondition shortest() {

        return structure.size(targetLiteral) <= SHORT_STRUCTURE
                ? context.states().budget().without(this::shortestForm)
                : shortestForm();
    }

    private GroundCondition shortestForm() {
        int[] atoms = candidateAtoms();
        Cover disjunctive = new Cover(context, targetLiteral, atoms, ownAtom);
        Cover conjunctive = new Cover(context, Circuit.not(targetLiteral), atoms, ownAtom);
        int treeSize = structure.size(targetLiteral);
        if (!race(disjunctive, conjunctive, treeSize)) {
            return Pruning.of(structure.tree(targetLiteral), context);
        }
        Cover first = disjunctive.isComplete() ? disjunctive : conjunctive;
        Cover second = first == disjunctive ? conjunctive : disjunctive;
        GroundCondition best = formula(first, first == disjunctive);
        if (best.size() <= SHORT_ENOUGH) {
            return best;
        }
        while (best.size() <= SMALL && !second.isComplete() && second.size() <= 3 * best.size()) {
            second.addTerm();
        }
        if (second.isComplete()) {
            best = shorter(best, formula(second, second == disjunctive));
        }
        return treeSize <= SMALL || treeSize < best.size()
                ? shorter(best, Pruning.of(structure.tree(targetLiteral), context))
                : best;
    }

    private int[] candidateAtoms() {
        BitSet atoms = structure.atoms(targetLiteral);
        if (ownAtom != NO_ATOM && !Circuit.isConstant(context.states().atomLiteral(ownAtom))) {
            // Offer the atom itself too. Its new value often reads best as its old value and what changes it.
            atoms.or(structure.atoms(context.states().atomLiteral(ownAtom)));
            atoms.set(ownAtom);
        }
        return atoms.stream().toArray();
    }

    /**
     * Extends both covers until one is complete. Returns false if both first grow far longer than the condition's own
     * structure.
     */
    private static boolean race(Cover disjunctive, Cover conjunctive, int treeSize) {
        while (!disjunctive.isComplete() && !conjunctive.isComplete()) {
            int smaller = Math.min(disjunctive.size(), conjunctive.size());
            if (smaller > longestCover(treeSize)) {
                return false;
            }
            Limit.CONDITION_SIZE.check(smaller, Span.NONE);
            boolean disjunctiveNext = disjunctive.termCount() < TERM_COST || cost(disjunctive) <= cost(conjunctive);
            (disjunctiveNext ? disjunctive : conjunctive).addTerm();
        }
        return true;
    }

    private static long longestCover(int treeSize) {
        return 2L * treeSize + SMALL;
    }

    private static int cost(Cover cover) {
        return cover.size() + TERM_COST * cover.termCount();
    }

    private static GroundCondition formula(Cover cover, boolean ofTarget) {
        GroundCondition factored = Factoring.of(cover.neededTerms());
        return ofTarget ? factored : factored.negated();
    }

    private static GroundCondition shorter(GroundCondition preferred, GroundCondition other) {
        return other.size() < preferred.size() ? other : preferred;
    }
}
