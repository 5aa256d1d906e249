package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.logic.Assignment;

/**
 * Looks for a model of some formulas. The solver proposes one, and the search adds a lemma for each quantifier that the
 * proposal gets wrong. The lemma gives the quantifier a new term as its witness (Skolemisation), or is an instance of
 * its body. Neither kind rules out a real model. So if the solver runs out of assignments, there is no model of any
 * size.
 */
final class ModelSearch {
    /**
     * After this many witnesses, the search tries the objects that it has before it makes new ones. Each new witness
     * may need another, without end.
     */
    private static final int FREE_WITNESSES = 6;

    private static final int STEPS_PER_TERM = 10;

    private final List<Proposition> formulas;
    private final Set<Individual> terms;
    private final boolean closed;
    private final Effort effort;
    private final Abstraction abstraction;

    /** For each existential, a formula that names its examples. That formula must hold if the existential does. */
    private final Map<Existence, Lemma> examples = new HashMap<>();

    /** For an existential and an object, the instance of its body that makes it hold. */
    private final Map<QuantifierInstance, Lemma> instances = new HashMap<>();

    /**
     * For some existentials, the wish that an object which the search already has is an example. A wish may rule out
     * real models, so all wishes are dropped when no assignment meets them.
     */
    private final Map<Existence, Proposition> wishes = new LinkedHashMap<>();

    private int witnesses;
    private int freeWitnesses = FREE_WITNESSES;
    private int round;
    private Assignment assignment;
    private FiniteModel model;

    private record QuantifierInstance(Existence quantifier, Individual object) {}

    /** A lemma, and the round that added it. Only the assignments of later rounds are sure to satisfy it. */
    private record Lemma(Proposition formula, int round) {}

    /**
     * @param terms the free terms of the formulas, and any others that are to exist
     * @param closed whether the constants among the terms are the only objects
     */
    ModelSearch(List<Proposition> formulas, Set<Individual> terms, boolean closed, Effort effort) {
        this.formulas = formulas;
        this.terms = new LinkedHashSet<>(terms);
        this.closed = closed;
        this.effort = effort;
        abstraction = new Abstraction(effort);
    }

    /** Empty if there is no model. A search that finds neither answer ends when the effort is used up. */
    Optional<FiniteModel> run() {
        formulas.forEach(abstraction::require);
        if (closed) {
            terms.forEach(term -> abstraction.require(Propositions.or(
                    constants().map(object -> Propositions.same(term, object)).toList())));
        } else {
            formulas.forEach(this::witnessConjuncts);
        }
        while (propose()) {
            Optional<FiniteModel> proposed = Congruence.modelOf(abstraction, assignment, terms);
            if (proposed.isPresent()) {
                model = proposed.get();
                List<Proposition> broken = new ArrayList<>(formulas);
                broken.removeIf(this::holds);
                if (broken.isEmpty()) {
                    return proposed;
                }
                broken.forEach(formula -> correct(formula, true));
            }
        }
        return Optional.empty();
    }

    private boolean propose() {
        round++;
        effort.spend((long) STEPS_PER_TERM * terms.size());
        Optional<Assignment> found = abstraction.solve(List.copyOf(wishes.values()));
        if (found.isEmpty() && !wishes.isEmpty()) {
            List<Existence> disappointed = List.copyOf(wishes.keySet());
            wishes.clear();
            disappointed.forEach(this::addWitness);
            // Showing that old objects will not do is costly, so it is tried less and less often.
            freeWitnesses = 2 * witnesses;
            return propose();
        }
        found.ifPresent(next -> assignment = next);
        return found.isPresent();
    }

    private boolean holds(Proposition formula) {
        return model.satisfies(formula, effort);
    }

    /**
     * Adds the lemmas that the formula lacks. The assignment gives it the value {@code assigned} and the model gives it
     * the other, so the solver has some quantifier in it wrong.
     */
    private void correct(Proposition formula, boolean assigned) {
        if (formula instanceof Denial negation) {
            correct(negation.operand(), !assigned);
        } else if (formula instanceof Existence quantifier) {
            if (assigned) {
                demandExample(quantifier);
            } else {
                refuteExamples(quantifier);
            }
        } else {
            for (Proposition part : formula.parts()) {
                boolean value = abstraction.isTrue(part, assignment);
                if (value != holds(part)) {
                    correct(part, value);
                    if (formula instanceof AllOf && !assigned) {
                        // One false part is enough to make a conjunction false.
                        return;
                    }
                }
            }
        }
    }

    private void demandExample(Existence quantifier) {
        Lemma known = examples.get(quantifier);
        if (known != null) {
            if (known.round() < round) {
                correct(known.formula(), true);
            }
        } else if (closed) {
            abstraction.require(exampleAmong(quantifier, constants().toList()));
        } else if (witnesses < freeWitnesses) {
            addWitness(quantifier);
        } else {
            wishes.put(
                    quantifier,
                    exampleAmong(
                            quantifier, model.objectsIn(quantifier.variable().range())));
        }
    }

    private void addWitness(Existence quantifier) {
        SortSet range = quantifier.variable().range();
        // The witness exists even where the quantifier is false. If the range may be empty, the witness may have no
        // type, so that its existence says nothing about the range.
        Individual witness = quantifier.variable().over(range.isInhabited() ? range : range.orUntyped());
        witnesses++;
        terms.add(witness);
        abstraction.require(exampleAmong(quantifier, List.of(witness)));
        witnessConjuncts(quantifier.bodyFor(witness));
    }

    /** Gives each existential conjunct a witness now, since it would need one in the next round anyway. */
    private void witnessConjuncts(Proposition formula) {
        for (Proposition conjunct : formula.conjuncts()) {
            if (conjunct instanceof Existence quantifier && !examples.containsKey(quantifier)) {
                addWitness(quantifier);
            }
        }
    }

    /** Returns the formula "if the existential holds, one of the objects is an example of it". */
    private Proposition exampleAmong(Existence quantifier, List<Individual> objects) {
        Proposition example = Propositions.or(
                objects.stream().map(object -> instance(quantifier, object)).toList());
        examples.put(quantifier, new Lemma(example, round));
        return new Denial(new AllOf(List.of(quantifier, new Denial(example))));
    }

    private Proposition instance(Existence quantifier, Individual object) {
        effort.spend(quantifier.size());
        Proposition inRange = Propositions.member(object, quantifier.variable().range());
        return inRange.equals(Propositions.TRUE)
                ? quantifier.bodyFor(object)
                : Propositions.and(inRange, quantifier.bodyFor(object));
    }

    private void refuteExamples(Existence quantifier) {
        for (Individual object : model.objectsIn(quantifier.variable().range())) {
            Lemma known = instances.get(new QuantifierInstance(quantifier, object));
            if (known == null) {
                addInstanceIfTrue(quantifier, object);
            } else if (known.round() < round && holds(known.formula())) {
                correct(known.formula(), false);
            }
        }
    }

    private boolean addInstanceIfTrue(Existence quantifier, Individual object) {
        Proposition example = instance(quantifier, object);
        if (!holds(example)) {
            return false;
        }
        if (instances.putIfAbsent(new QuantifierInstance(quantifier, object), new Lemma(example, round)) == null) {
            abstraction.requireImplication(List.of(example), quantifier);
            instantiateWithin(example);
        }
        return true;
    }

    /** Shows the solver why a formula is true in the model, which saves a round for each nested quantifier. */
    private void instantiateWithin(Proposition formula) {
        for (Proposition conjunct : formula.conjuncts()) {
            if (conjunct instanceof Existence quantifier) {
                Iterator<Individual> objects =
                        model.objectsIn(quantifier.variable().range()).iterator();
                boolean found = false;
                while (!found) {
                    found = addInstanceIfTrue(quantifier, objects.next());
                }
            } else if (conjunct.disjuncts().size() > 1) {
                conjunct.disjuncts().stream().filter(this::holds).findFirst().ifPresent(this::instantiateWithin);
            }
        }
    }

    private Stream<Individual> constants() {
        return terms.stream().filter(Individual::isConstant);
    }
}
