package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.DecisionDiagrams;
import org.ccp.compiler.minimize.GroundCondition.Leaf;

/**
 * Reads a disjunction of prime implicants, none of which can be left out, off decision diagrams. This is the method of
 * Minato and Morreale. It needs no solver, and knows the length of a formula before it spells the formula out.
 */
public final class DiagramCover {
    private static final TermSet NONE = new TermSet(Circuit.FALSE, 0, 0, 0, List.of());
    private static final TermSet ALL = new TermSet(Circuit.TRUE, 1, 0, 0, List.of());

    /** Factoring seldom makes up for more than this ratio between the lengths of two forms. */
    private static final int FACTORING_GAIN = 3;

    private final DecisionDiagrams diagrams;
    private final long mostLiterals;
    private final Map<Interval, TermSet> known = new HashMap<>();

    /** The functions that hold wherever the lower one does, and only where the upper one does. */
    private record Interval(int lower, int upper) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Interval interval && lower == interval.lower && upper == interval.upper;
        }

        @Override
        public int hashCode() {
            return lower * 0x9E3779B1 + upper;
        }
    }

    /** A set of terms. Its three parts are those with the atom false, with it true, and without it. */
    private record TermSet(int function, long count, long size, int atom, List<TermSet> parts) {}

    private DiagramCover(DecisionDiagrams diagrams, long mostLiterals) {
        this.diagrams = diagrams;
        this.mostLiterals = mostLiterals;
    }

    /**
     * A formula that equals the target wherever {@code care} holds. The labels of the variables must be numbers of
     * atoms. Empty if both normal forms are past {@link Limit#CONDITION_SIZE}.
     *
     * @param ownAtom as for {@link Minimizer#shorten}
     */
    public static Optional<GroundCondition> shorten(DecisionDiagrams diagrams, int care, int target, int ownAtom) {
        int holds = diagrams.and(care, target);
        int fails = diagrams.and(care, Circuit.not(target));
        long most = Limit.CONDITION_SIZE.most();
        Optional<TermSet> disjunctive = new DiagramCover(diagrams, most).cover(holds, Circuit.not(fails));
        long worthTrying = disjunctive
                .map(terms -> Math.min(most, FACTORING_GAIN * terms.size()))
                .orElse(most);
        Optional<TermSet> conjunctive = new DiagramCover(diagrams, worthTrying).cover(fails, Circuit.not(holds));
        return Stream.concat(
                        disjunctive
                                .filter(terms -> terms.size()
                                        <= FACTORING_GAIN
                                                * conjunctive.orElse(terms).size())
                                .map(DiagramCover::formula)
                                .stream(),
                        conjunctive.map(terms -> formula(terms).negated()).stream())
                .min(Comparator.comparingInt(GroundCondition::size))
                .map(new ReadingOrder(ownAtom)::sorted);
    }

    /** Empty if the terms have too many literals. */
    private Optional<TermSet> cover(int lower, int upper) {
        if (lower == Circuit.FALSE || upper == Circuit.TRUE) {
            return Optional.of(lower == Circuit.FALSE ? NONE : ALL);
        }
        Interval interval = new Interval(lower, upper);
        Optional<TermSet> terms = Optional.ofNullable(known.get(interval));
        if (terms.isEmpty()) {
            terms = split(lower, upper).filter(found -> found.size() <= mostLiterals);
            terms.ifPresent(found -> known.put(interval, found));
        }
        return terms;
    }

    /** First covers what only terms with the first variable can cover, and then the rest. */
    private Optional<TermSet> split(int lower, int upper) {
        int level = Math.min(diagrams.level(lower), diagrams.level(upper));
        List<TermSet> parts = new ArrayList<>();
        int uncovered = Circuit.FALSE;
        for (boolean value : new boolean[] {false, true}) {
            int needed = diagrams.given(lower, level, value);
            Optional<TermSet> part = cover(
                    diagrams.and(needed, Circuit.not(diagrams.given(upper, level, !value))),
                    diagrams.given(upper, level, value));
            if (part.isEmpty()) {
                return part;
            }
            parts.add(part.get());
            uncovered = diagrams.or(
                    uncovered, diagrams.and(needed, Circuit.not(part.get().function())));
        }
        return cover(uncovered, diagrams.and(diagrams.given(upper, level, false), diagrams.given(upper, level, true)))
                .map(rest -> join(level, parts.get(0), parts.get(1), rest));
    }

    private TermSet join(int level, TermSet ifFalse, TermSet ifTrue, TermSet rest) {
        long withAtom = ifFalse.count() + ifTrue.count();
        return new TermSet(
                diagrams.or(diagrams.choice(level, ifFalse.function(), ifTrue.function()), rest.function()),
                withAtom + rest.count(),
                withAtom + ifFalse.size() + ifTrue.size() + rest.size(),
                diagrams.label(level),
                List.of(ifFalse, ifTrue, rest));
    }

    private static GroundCondition formula(TermSet terms) {
        List<List<Leaf>> all = new ArrayList<>();
        spellOut(terms, new ArrayList<>(), all);
        return Factoring.of(all);
    }

    private static void spellOut(TermSet terms, List<Leaf> start, List<List<Leaf>> all) {
        if (terms == ALL) {
            all.add(List.copyOf(start));
        } else if (terms != NONE) {
            for (int index = 0; index < 2; index++) {
                start.add(new Leaf(terms.atom(), index == 1));
                spellOut(terms.parts().get(index), start, all);
                start.remove(start.size() - 1);
            }
            spellOut(terms.parts().get(2), start, all);
        }
    }
}
