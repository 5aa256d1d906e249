package org.ccp.compiler.firstorder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Decides what is possible under some assumptions, whatever the number of objects. Free variables stand for the same
 * unknown objects in the assumptions and in each question. It serves one thread.
 */
public final class Prover {
    /** No single question may use up the whole effort, since the next one may be easy. */
    private static final int QUESTIONS_AT_LEAST = 6;

    private static final int MOST_REMEMBERED_MODELS = 12;

    private final Sorts sorts;
    private final UnaryOperator<Proposition> unfolding;
    private final List<Proposition> assumptions = new ArrayList<>();
    private final Set<Individual> assumedTerms = new LinkedHashSet<>();
    private final Deque<FiniteModel> models = new ArrayDeque<>();
    private final Effort effort;
    private final long stepsPerQuestion;

    /** Whether a formula can hold together with the assumptions. */
    public enum Possibility {
        /** It holds for some set of objects, and an example was found. */
        POSSIBLE,
        /** It is proved to be false for every set of objects. */
        IMPOSSIBLE,
        /** The steps ran out. */
        UNKNOWN
    }

    /**
     * @param unfolding replaces defined atoms by their definitions
     * @param effort the bound on the work for all questions together
     */
    public Prover(Sorts sorts, UnaryOperator<Proposition> unfolding, List<Proposition> assumed, Effort effort) {
        this.sorts = sorts;
        this.unfolding = unfolding;
        this.effort = effort;
        stepsPerQuestion = effort.granted() / QUESTIONS_AT_LEAST;
        for (Proposition assumption : assumed) {
            // Leave out an assumption that is too large. The prover then proves less, but nothing that is wrong.
            if (assumption.size() < stepsPerQuestion) {
                assumptions.addAll(unfolding.apply(assumption).conjuncts());
            }
        }
        assumptions.forEach(assumption -> assumption.addFreeTerms(assumedTerms));
    }

    /** Whether every further answer will be {@link Possibility#UNKNOWN}, unless the question is plainly false. */
    public boolean isExhausted() {
        return effort.isExhausted();
    }

    /** Whether the formula is proved to be false wherever the assumptions hold. */
    public boolean rulesOut(Proposition formula) {
        return ask(formula) == Possibility.IMPOSSIBLE;
    }

    /** Whether the formula is proved to be false for all values of the variables. */
    public boolean rulesOut(List<Individual> variables, Proposition formula) {
        return rulesOut(Propositions.exists(variables, formula));
    }

    public Possibility ask(Proposition formula) {
        return answer(formula, steps -> {
            Proposition question = unfolded(formula, steps);
            Set<Individual> terms = termsWith(question);
            for (FiniteModel model : models) {
                if (model.knows(terms) && model.satisfies(question, steps)) {
                    return true;
                }
            }
            Optional<FiniteModel> found = search(question, terms, false, steps);
            found.ifPresent(this::remember);
            return found.isPresent();
        });
    }

    /** As {@link #ask}, but for one size only: there are these objects and those that the formulas name. */
    public Possibility askAmong(List<Individual> objects, Proposition formula) {
        return answer(formula, steps -> {
            Proposition question = unfolded(formula, steps);
            Set<Individual> terms = new LinkedHashSet<>(objects);
            terms.addAll(termsWith(question));
            return search(question, terms, true, steps).isPresent();
        });
    }

    private Possibility answer(Proposition formula, Function<Effort, Boolean> hasModel) {
        if (formula.equals(Propositions.FALSE)) {
            return Possibility.IMPOSSIBLE;
        }
        return effort.attempt(stepsPerQuestion, hasModel)
                .map(possible -> possible ? Possibility.POSSIBLE : Possibility.IMPOSSIBLE)
                .orElse(Possibility.UNKNOWN);
    }

    /** Unfolds the definitions, and charges for building the formula, so that every question uses up some effort. */
    private Proposition unfolded(Proposition formula, Effort steps) {
        steps.spend(Effort.STEPS_TO_BUILD * formula.size());
        return unfolding.apply(formula);
    }

    private Set<Individual> termsWith(Proposition question) {
        Set<Individual> terms = new LinkedHashSet<>(assumedTerms);
        question.addFreeTerms(terms);
        return terms;
    }

    private Optional<FiniteModel> search(Proposition question, Set<Individual> terms, boolean closed, Effort steps) {
        for (SortSet type : sorts.inhabitedTypes()) {
            if (terms.stream().noneMatch(term -> type.containsAll(term.range()))) {
                terms.add(Individual.variable("", "", type));
            }
        }
        List<Proposition> formulas = new ArrayList<>(question.conjuncts());
        formulas.addAll(assumptions);
        return new ModelSearch(formulas, terms, closed, steps).run();
    }

    /**
     * Keeps a model for later. Most questions have the answer "possible", and an earlier model often shows that without
     * the solver.
     */
    private void remember(FiniteModel model) {
        models.addFirst(model);
        if (models.size() > MOST_REMEMBERED_MODELS) {
            models.removeLast();
        }
    }
}
