package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.firstorder.Proposition.SortTest;

/**
 * Builds existential quantifiers with as small a body as they can have. A variable that an equality fixes disappears,
 * which is how unfolding a rule unifies it with an effect.
 */
public final class Quantification {
    /** Splitting a disjunction copies the conjuncts beside it. It is done only if the copies stay below this size. */
    private static final int MOST_COPIED = 300;

    private Quantification() {}

    static Proposition exists(Individual variable, Proposition body) {
        List<Proposition> cases = body.disjuncts();
        if (cases.size() != 1) {
            return existsInAny(variable, cases);
        }
        Optional<Individual> value = fixedValue(variable, body);
        if (value.isPresent()) {
            return Propositions.and(
                    Propositions.member(value.get(), variable.range()),
                    Propositions.substitute(body, variable, value.get()));
        }
        SortSet range = possibleSorts(variable, body);
        if (!range.equals(variable.range())) {
            Individual narrower = variable.over(range);
            return range.isEmpty()
                    ? Propositions.FALSE
                    : exists(narrower, Propositions.substitute(body, variable, narrower));
        }
        List<Proposition> outside = new ArrayList<>();
        List<Proposition> inside = new ArrayList<>();
        for (Proposition conjunct : body.conjuncts()) {
            (conjunct.mentions(variable) ? inside : outside).add(conjunct);
        }
        if (!outside.isEmpty()) {
            outside.add(exists(variable, Propositions.and(inside)));
            return Propositions.and(outside);
        }
        if (inside.isEmpty() && range.isInhabited()) {
            return Propositions.TRUE;
        }
        cases = casesThatFix(variable, body);
        if (cases.size() > 1) {
            return existsInAny(variable, cases);
        }
        return range.isEmpty() ? Propositions.FALSE : Existence.binding(variable, body);
    }

    private static Proposition existsInAny(Individual variable, List<Proposition> cases) {
        List<Proposition> quantified = new ArrayList<>();
        for (Proposition one : cases) {
            quantified.add(exists(variable, one));
        }
        return Propositions.or(quantified);
    }

    /** A term that a conjunct of the body says the variable equals. */
    public static Optional<Individual> fixedValue(Individual variable, Proposition body) {
        for (Proposition conjunct : body.conjuncts()) {
            if (conjunct instanceof Same same && same.mentions(variable)) {
                return Optional.of(same.otherThan(variable));
            }
        }
        return Optional.empty();
    }

    /** The part of the variable's range that the body's atoms and type tests leave possible. */
    public static SortSet possibleSorts(Individual variable, Proposition body) {
        SortSet range = variable.range();
        for (Proposition conjunct : body.conjuncts()) {
            if (conjunct instanceof SortTest test && test.term().equals(variable)) {
                range = range.intersection(test.sorts());
            } else if (conjunct instanceof Fact fact) {
                for (int index = 0; index < fact.terms().size(); index++) {
                    if (fact.terms().get(index).equals(variable)) {
                        range = range.intersection(
                                fact.symbol().parameters().get(index).range());
                    }
                }
            }
        }
        return range;
    }

    /**
     * Splits the body into cases at a disjunction in which some disjunct fixes the variable. If there is no such
     * disjunction, the only case is the body itself.
     */
    public static List<Proposition> casesThatFix(Individual variable, Proposition body) {
        for (Proposition conjunct : body.conjuncts()) {
            List<Proposition> cases = new ArrayList<>();
            List<Proposition> unfixed = new ArrayList<>();
            for (Proposition disjunct : conjunct.disjuncts()) {
                (fixedValue(variable, disjunct).isPresent() ? cases : unfixed).add(disjunct);
            }
            if (!cases.isEmpty() && cases.size() * (body.size() - conjunct.size()) <= MOST_COPIED) {
                cases.add(Propositions.or(unfixed));
                cases.replaceAll(one -> withConjunct(body, conjunct, one));
                return cases;
            }
        }
        return List.of(body);
    }

    private static Proposition withConjunct(Proposition body, Proposition old, Proposition replacement) {
        List<Proposition> conjuncts = new ArrayList<>(body.conjuncts());
        conjuncts.set(conjuncts.indexOf(old), replacement);
        return Propositions.and(conjuncts);
    }
}
