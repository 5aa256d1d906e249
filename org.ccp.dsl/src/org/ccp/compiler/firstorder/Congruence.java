package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.logic.Assignment;

/** Reads a model off an assignment. If the assignment breaks laws of equality, it adds them to the solver instead. */
final class Congruence {
    private final Abstraction abstraction;
    private final Assignment assignment;
    private final Map<Individual, Individual> objectOfTerm = new LinkedHashMap<>();
    private boolean broken;

    private Congruence(Abstraction abstraction, Assignment assignment) {
        this.abstraction = abstraction;
        this.assignment = assignment;
    }

    /** Empty if a law was broken. The next assignment will keep that law. */
    static Optional<FiniteModel> modelOf(Abstraction abstraction, Assignment assignment, Set<Individual> terms) {
        return new Congruence(abstraction, assignment).model(terms);
    }

    private Optional<FiniteModel> model(Set<Individual> terms) {
        Map<Individual, Set<Individual>> equals = new LinkedHashMap<>();
        terms.forEach(term -> equals.put(term, new LinkedHashSet<>()));
        for (Same same : abstraction.equalities()) {
            if (abstraction.isTrue(same, assignment)) {
                equals.get(same.left()).add(same.right());
                equals.get(same.right()).add(same.left());
            }
        }
        Map<Individual, Integer> sortOfObject = new LinkedHashMap<>();
        equals.forEach((term, others) -> {
            checkTransitivity(term, others, equals);
            if (objectOfTerm.putIfAbsent(term, term) == null) {
                others.forEach(other -> objectOfTerm.putIfAbsent(other, term));
                sortOfObject.put(term, abstraction.sortOf(term, assignment));
            }
        });
        Set<Proposition> trueFacts = trueFacts();
        return broken ? Optional.empty() : Optional.of(new FiniteModel(objectOfTerm, sortOfObject, trueFacts));
    }

    private void checkTransitivity(Individual middle, Set<Individual> others, Map<Individual, Set<Individual>> equals) {
        List<Individual> earlier = new ArrayList<>();
        for (Individual one : others) {
            for (Individual other : earlier) {
                if (!equals.get(one).contains(other)) {
                    teach(List.of(new Same(one, middle), new Same(middle, other)), new Same(one, other));
                }
            }
            earlier.add(one);
        }
    }

    private Set<Proposition> trueFacts() {
        Map<Proposition, Fact> firstTrue = new HashMap<>();
        List<Fact> falseFacts = new ArrayList<>();
        for (Fact fact : abstraction.facts()) {
            if (abstraction.isTrue(fact, assignment)) {
                firstTrue.putIfAbsent(ofObjects(fact), fact);
            } else {
                falseFacts.add(fact);
            }
        }
        for (Fact fact : falseFacts) {
            Fact twin = firstTrue.get(ofObjects(fact));
            if (twin != null) {
                List<Proposition> premises = new ArrayList<>(List.of(twin));
                for (int index = 0; index < fact.terms().size(); index++) {
                    premises.add(new Same(twin.terms().get(index), fact.terms().get(index)));
                }
                teach(premises, fact);
            }
        }
        return firstTrue.keySet();
    }

    private Proposition ofObjects(Fact fact) {
        List<Individual> objects = new ArrayList<>(fact.terms());
        objects.replaceAll(objectOfTerm::get);
        return new Fact(fact.symbol(), objects);
    }

    private void teach(List<Proposition> premises, Proposition conclusion) {
        abstraction.requireImplication(premises, conclusion);
        broken = true;
    }
}
