package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.minimize.GroundCondition.Leaf;

/** Shortens a disjunction of conjunctions by taking shared literals out of their terms. */
final class Factoring {
    private Factoring() {}

    static GroundCondition of(List<List<Leaf>> terms) {
        List<GroundCondition> alternatives = new ArrayList<>();
        List<List<Leaf>> rest = new ArrayList<>(terms);
        for (List<Leaf> shared = commonest(rest); !shared.isEmpty(); shared = commonest(rest)) {
            Leaf leaf = shared.get(0);
            List<List<Leaf>> quotient = rest.stream()
                    .filter(term -> term.contains(leaf))
                    .map(term ->
                            term.stream().filter(other -> !other.equals(leaf)).toList())
                    .toList();
            rest.removeIf(term -> term.contains(leaf));
            alternatives.add(GroundCondition.join(true, List.of(leaf, of(quotient))));
        }
        rest.forEach(term -> alternatives.add(GroundCondition.join(true, term)));
        return GroundCondition.join(false, alternatives);
    }

    /** A list of the one literal that most terms have. It is empty if no two terms share a literal. */
    private static List<Leaf> commonest(List<List<Leaf>> terms) {
        Map<Leaf, Integer> counts = new LinkedHashMap<>();
        terms.forEach(term -> term.forEach(leaf -> counts.merge(leaf, 1, Integer::sum)));
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(entry -> List.of(entry.getKey()))
                .orElse(List.of());
    }
}
