package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.GroundCondition.Leaf;

/** Builds, term by term, a disjunction of prime implicants that is equivalent to a target in a context. */
final class Cover {
    /**
     * A term that reaches this many literals is likely to be long. {@link #essentialByFlips} then finds most of its
     * other literals without the solver.
     */
    private static final int LITERALS_BEFORE_FLIPS = 6;

    private final Context context;
    private final int targetLiteral;
    private final int[] atoms;
    private final int ownAtom;
    private final List<Implicant> terms = new ArrayList<>();
    private Optional<Assignment> uncovered;
    private int size;

    /** A conjunction and its circuit literal, with a state that it covers and no earlier term does. */
    private record Implicant(List<Leaf> leaves, int literal, Assignment witness) {}

    /** The values of the atoms must determine the value of the target. */
    Cover(Context context, int targetLiteral, int[] atoms, int ownAtom) {
        this.context = context;
        this.targetLiteral = targetLiteral;
        this.atoms = atoms;
        this.ownAtom = ownAtom;
        this.uncovered = context.find(targetLiteral);
    }

    boolean isComplete() {
        return uncovered.isEmpty();
    }

    int termCount() {
        return terms.size();
    }

    /** The number of literals so far. */
    int size() {
        return size;
    }

    void addTerm() {
        Assignment state = uncovered.orElseThrow();
        List<Leaf> leaves = primeImplicant(state);
        terms.add(new Implicant(leaves, context.circuit().and(literals(leaves)), state));
        size += leaves.size();
        uncovered = context.find(targetLiteral, negatedLiterals(terms));
    }

    /** The terms of a complete cover, without those that the other terms already cover. */
    List<List<Leaf>> neededTerms() {
        List<Implicant> kept = new ArrayList<>(terms);
        List<Implicant> longestFirst = new ArrayList<>(terms);
        longestFirst.sort(Comparator.comparingInt(term -> -term.leaves().size()));
        for (Implicant term : longestFirst) {
            kept.removeIf(other -> other == term);
            int[] noOtherLiterals = negatedLiterals(kept);
            if (term.witness().holdsAll(noOtherLiterals) || context.allows(term.literal(), noOtherLiterals)) {
                kept.add(term);
            }
        }
        return kept.stream().map(Implicant::leaves).toList();
    }

    /**
     * Finds a minimal conjunction that holds in the state and implies the target. It adds literals of the state, the
     * most promising first, until no counterexample is left. Then it drops those that are not needed.
     */
    private List<Leaf> primeImplicant(Assignment state) {
        List<Leaf> candidates = candidates(state);
        List<Leaf> essential = new ArrayList<>();
        List<Leaf> added = new ArrayList<>();
        Optional<Assignment> counterexample = counterexample(essential, added);
        while (counterexample.isPresent()) {
            Assignment other = counterexample.get();
            added.add(candidates.stream()
                    .filter(leaf -> !other.holds(context.literal(leaf)))
                    .findFirst()
                    .orElseThrow());
            if (added.size() == LITERALS_BEFORE_FLIPS && essential.isEmpty()) {
                essential.addAll(essentialByFlips(state, candidates));
                added.removeAll(essential);
            }
            counterexample = counterexample(essential, added);
        }
        // Skip the literal that was added last. All the others together still had a counterexample, so any subset of
        // them has one too. If flips found essential literals, that argument may fail, so test every literal.
        for (int index = added.size() - (essential.isEmpty() ? 2 : 1); index >= 0; index--) {
            Leaf leaf = added.remove(index);
            if (counterexample(essential, added).isPresent()) {
                added.add(index, leaf);
            }
        }
        essential.addAll(added);
        return essential;
    }

    /**
     * The state's literals, the most promising first. The atom that the formula is for leads. True atoms come next,
     * since they say more than false ones.
     */
    private List<Leaf> candidates(Assignment state) {
        List<Leaf> leaves = new ArrayList<>();
        for (int atom : atoms) {
            leaves.add(new Leaf(atom, state.holds(context.states().atomLiteral(atom))));
        }
        leaves.sort(Comparator.comparingInt(leaf -> leaf.atom() == ownAtom ? 0 : leaf.positive() ? 1 : 2));
        return leaves;
    }

    /**
     * The literals for which flipping that one atom gives a counterexample. Every implicant that holds in the state
     * must have them.
     */
    private List<Leaf> essentialByFlips(Assignment state, List<Leaf> candidates) {
        IntList complexLiterals = new IntList();
        List<Leaf> variables = new ArrayList<>();
        for (Leaf leaf : candidates) {
            if (context.states().theory().isVariable(leaf.atom())) {
                variables.add(leaf);
            } else {
                complexLiterals.add(context.literal(leaf));
            }
        }
        int[] unchangedLiterals = complexLiterals.toArray();
        variables.removeIf(leaf -> {
            context.states().cancellation().check();
            Assignment other = state.flipped(leaf.atom());
            return other.holds(targetLiteral) || !other.holdsAll(unchangedLiterals) || !context.contains(other);
        });
        return variables;
    }

    private Optional<Assignment> counterexample(List<Leaf> essential, List<Leaf> added) {
        IntList conditionLiterals = new IntList();
        conditionLiterals.addAll(literals(essential));
        conditionLiterals.addAll(literals(added));
        return context.find(Circuit.not(targetLiteral), conditionLiterals.toArray());
    }

    private int[] literals(List<Leaf> leaves) {
        int[] literals = new int[leaves.size()];
        for (int index = 0; index < literals.length; index++) {
            literals[index] = context.literal(leaves.get(index));
        }
        return literals;
    }

    private static int[] negatedLiterals(List<Implicant> terms) {
        return terms.stream().mapToInt(term -> Circuit.not(term.literal())).toArray();
    }
}
