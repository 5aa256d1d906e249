package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Prover;
import org.ccp.compiler.firstorder.Shortener;

/**
 * Makes the causes of one signed fluent fewer and plainer, as far as the prover can show that to be right. The new
 * causes still cover every atom that the old ones changed.
 */
final class CauseShortener {
    /** Comparing each of so many causes with all the others would take too long. */
    private static final int MOST_CAUSES = 200;

    private final SignedFluent signed;
    private final Function<List<Individual>, Proposition> permitted;
    private final Set<Individual> knownTerms;
    private final Prover prover;
    private final List<Cause> causes;

    private CauseShortener(
            SignedFluent signed,
            List<Cause> causes,
            Function<List<Individual>, Proposition> permitted,
            LiftedAction action,
            Prover prover) {
        this.signed = signed;
        this.causes = new ArrayList<>(causes);
        this.permitted = permitted;
        this.prover = prover;
        knownTerms = action.knownTerms();
    }

    /**
     * Shortens the causes.
     *
     * @param permitted gives, for the arguments of an atom, the condition under which a cause may apply to it. The
     *     given causes must apply only under that condition.
     */
    static List<Cause> shorten(
            SignedFluent signed,
            List<Cause> causes,
            Function<List<Individual>, Proposition> permitted,
            LiftedAction action,
            Prover prover) {
        if (causes.isEmpty() || causes.size() > MOST_CAUSES) {
            return causes;
        }
        CauseShortener shortener = new CauseShortener(signed, causes, permitted, action, prover);
        shortener.revise(shortener::unlessNeedless);
        boolean changed = shortener.revise(shortener::withoutVariables);
        changed |= shortener.revise(shortener::withShorterCondition);
        if (changed) {
            shortener.revise(shortener::unlessNeedless);
        }
        return List.copyOf(shortener.causes);
    }

    /**
     * Replaces each cause by the result of the step, which also sees the other causes. Returns whether any changed. The
     * longest go first, so that if two say the same, the plainer one stays.
     */
    private boolean revise(BiFunction<Cause, List<Cause>, List<Cause>> step) {
        List<Cause> longestFirst = new ArrayList<>(causes);
        longestFirst.sort(
                Comparator.comparingInt((Cause cause) -> cause.variables().size())
                        .thenComparingLong(cause -> cause.condition().size()));
        Collections.reverse(longestFirst);
        boolean changed = false;
        for (Cause cause : longestFirst) {
            int index = causes.lastIndexOf(cause);
            causes.remove(index);
            List<Cause> revised = prover.isExhausted() ? List.of(cause) : step.apply(cause, causes);
            causes.addAll(index, revised);
            changed |= !revised.equals(List.of(cause));
        }
        return changed;
    }

    private List<Cause> unlessNeedless(Cause cause, List<Cause> others) {
        return covers(others, cause) ? List.of() : List.of(cause);
    }

    private boolean covers(List<Cause> others, Cause cause) {
        return prover.rulesOut(cause.appliesWith(Obstructions.isMissed(signed, cause, others)));
    }

    /**
     * Replaces a variable by known terms where they cover the same atoms. "Every other place" often means just the
     * place that the precondition names.
     */
    private List<Cause> withoutVariables(Cause cause, List<Cause> others) {
        Set<Individual> terms = new LinkedHashSet<>(knownTerms);
        cause.condition().addFreeTerms(terms);
        cause.variables().forEach(terms::remove);
        for (Individual variable : cause.variables()) {
            List<Cause> instances = terms.stream()
                    .filter(term -> term.range().overlaps(variable.range()))
                    .limit(MOST_CAUSES)
                    .flatMap(term -> cause.with(variable, term).cases())
                    .toList();
            if (!instances.isEmpty() && covers(joined(others, instances), cause)) {
                List<Cause> kept = new ArrayList<>();
                for (Cause instance : needed(instances, others)) {
                    kept.addAll(withoutVariables(instance, others));
                }
                return kept;
            }
        }
        return List.of(cause);
    }

    private List<Cause> needed(List<Cause> instances, List<Cause> others) {
        List<Cause> kept = new ArrayList<>(instances);
        for (int index = kept.size() - 1; index >= 0 && kept.size() > 1; index--) {
            Cause instance = kept.remove(index);
            if (!covers(joined(others, kept), instance)) {
                kept.add(index, instance);
            }
        }
        return kept;
    }

    private List<Cause> withShorterCondition(Cause cause, List<Cause> others) {
        if (cause.condition().equals(Propositions.TRUE)) {
            return List.of(cause);
        }
        Proposition shorter = Shortener.shorten(
                cause.condition(),
                cause.variables(),
                knownTerms,
                Obstructions.isMissed(signed, cause, others),
                Propositions.not(permitted.apply(cause.arguments())),
                prover);
        return cause.when(shorter).cases().toList();
    }

    private static List<Cause> joined(List<Cause> first, List<Cause> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
