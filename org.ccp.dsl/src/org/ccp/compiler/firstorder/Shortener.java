package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;

/** Takes parts out of a formula, one by one, for as long as each step is proved to be harmless. */
public final class Shortener {
    private final Prover prover;
    private final List<Individual> variables;
    private final List<Individual> terms;
    private final Proposition required;
    private final Proposition forbidden;
    private Proposition current;

    private Shortener(
            Prover prover,
            List<Individual> variables,
            Collection<Individual> knownTerms,
            Proposition required,
            Proposition forbidden,
            Proposition start) {
        this.prover = prover;
        this.variables = variables;
        this.terms = Stream.concat(knownTerms.stream(), variables.stream()).toList();
        this.required = required;
        this.forbidden = forbidden;
        this.current = start;
    }

    /**
     * A formula that is at most as long, and that differs only where the caller permits it.
     *
     * @param variables free variables that the prover's assumptions do not mention
     * @param knownTerms terms that may take the place of a quantified variable
     * @param required where the formula must stay true, if it is true
     * @param forbidden where it must stay false, if it is false
     */
    public static Proposition shorten(
            Proposition formula,
            List<Individual> variables,
            Collection<Individual> knownTerms,
            Proposition required,
            Proposition forbidden,
            Prover prover) {
        Shortener shortener = new Shortener(prover, variables, knownTerms, required, forbidden, formula);
        if (!formula.equals(Propositions.TRUE) && shortener.accepts(Propositions.TRUE, true)) {
            return Propositions.TRUE;
        }
        long before;
        do {
            before = shortener.current.size();
            shortener.visit(shortener.current, true, whole -> whole);
        } while (shortener.current.size() < before && shortener.current.size() > 2);
        return shortener.current;
    }

    /**
     * Returns the shortened part.
     *
     * @param positive whether the whole gets weaker when the part does
     * @param whole puts a formula in the part's place
     */
    private Proposition visit(Proposition part, boolean positive, UnaryOperator<Proposition> whole) {
        if (part instanceof Denial negation) {
            return Propositions.not(
                    visit(negation.operand(), !positive, operand -> whole.apply(Propositions.not(operand))));
        }
        if (part instanceof Existence quantifier) {
            Individual variable = quantifier.variable().fresh();
            // Try known terms for the variable. "It is at some place" often means just the place that the precondition
            // names.
            for (Individual term : terms) {
                if (!prover.isExhausted() && variable.range().containsAll(term.range())) {
                    Proposition instance = Propositions.substitute(quantifier.bodyFor(variable), variable, term);
                    if (accepts(whole.apply(instance), !positive)) {
                        return visit(instance, positive, whole);
                    }
                }
            }
            return Propositions.exists(
                    variable,
                    visit(
                            quantifier.bodyFor(variable),
                            positive,
                            body -> whole.apply(Propositions.exists(variable, body))));
        }
        return part instanceof AllOf ? visitConjuncts(new ArrayList<>(part.parts()), positive, whole) : part;
    }

    private Proposition visitConjuncts(List<Proposition> parts, boolean positive, UnaryOperator<Proposition> whole) {
        List<Integer> order = IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingLong(index -> -parts.get(index).size()))
                .toList();
        for (int index : order) {
            if (!prover.isExhausted() && accepts(whole.apply(with(parts, index, Propositions.TRUE)), positive)) {
                parts.set(index, Propositions.TRUE);
            }
        }
        for (int index : order) {
            if (!prover.isExhausted()) {
                parts.set(index, visit(parts.get(index), positive, part -> whole.apply(with(parts, index, part))));
            }
        }
        return Propositions.and(parts);
    }

    private static Proposition with(List<Proposition> conjuncts, int index, Proposition replacement) {
        List<Proposition> changed = new ArrayList<>(conjuncts);
        changed.set(index, replacement);
        return Propositions.and(changed);
    }

    private boolean accepts(Proposition candidate, boolean weaker) {
        Proposition harm = weaker
                ? Propositions.and(candidate, Propositions.not(current), forbidden)
                : Propositions.and(current, Propositions.not(candidate), required);
        boolean harmless = prover.rulesOut(variables, harm);
        if (harmless) {
            current = candidate;
        }
        return harmless;
    }
}
