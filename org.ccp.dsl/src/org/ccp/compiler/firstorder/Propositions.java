package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Biconditional;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.firstorder.Proposition.SortTest;

/** Builds propositions. Each builder simplifies what can be seen without a prover, and keeps the meaning. */
public final class Propositions {
    public static final Proposition TRUE = new AllOf(List.of());
    public static final Proposition FALSE = new Denial(TRUE);

    private Propositions() {}

    public static Proposition truth(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Proposition fact(PredicateSymbol symbol, List<Individual> arguments) {
        return symbol.allows(arguments).equals(FALSE) ? FALSE : new Fact(symbol, arguments);
    }

    public static Proposition same(Individual left, Individual right) {
        if (left.equals(right)) {
            return TRUE;
        }
        return left.isConstant() && right.isConstant() || !left.range().overlaps(right.range())
                ? FALSE
                : new Same(left, right);
    }

    public static Proposition member(Individual term, SortSet sorts) {
        if (sorts.containsAll(term.range())) {
            return TRUE;
        }
        return sorts.overlaps(term.range()) ? new SortTest(term, sorts.intersection(term.range())) : FALSE;
    }

    public static Proposition not(Proposition operand) {
        if (operand instanceof SortTest test) {
            return member(test.term(), test.term().range().without(test.sorts()));
        }
        return operand instanceof Denial negation ? negation.operand() : new Denial(operand);
    }

    /** The proposition itself if {@code positive}, otherwise its negation. */
    public static Proposition signed(Proposition operand, boolean positive) {
        return positive ? operand : not(operand);
    }

    public static Proposition and(Proposition... operands) {
        return and(Arrays.asList(operands));
    }

    public static Proposition and(Collection<Proposition> operands) {
        Set<Proposition> conjuncts = new LinkedHashSet<>();
        for (Proposition operand : operands) {
            conjuncts.addAll(operand.conjuncts());
        }
        List<Proposition> kept = new ArrayList<>();
        boolean changed = false;
        for (Proposition conjunct : conjuncts) {
            Proposition reduced = amid(conjunct, conjuncts);
            if (reduced.equals(FALSE)) {
                return FALSE;
            }
            changed |= reduced != conjunct;
            kept.add(reduced);
        }
        if (changed) {
            return and(kept);
        }
        return kept.size() == 1 ? kept.get(0) : new AllOf(kept);
    }

    /** Simplifies a conjunct by taking the other conjuncts to be true. They may decide some of its disjuncts. */
    private static Proposition amid(Proposition conjunct, Set<Proposition> all) {
        if (!(conjunct instanceof Denial negation)) {
            return conjunct instanceof SortTest && all.contains(not(conjunct)) ? FALSE : conjunct;
        }
        List<Proposition> denied = negation.operand().conjuncts();
        List<Proposition> open = new ArrayList<>();
        for (Proposition part : denied) {
            if (denied.size() > 1 && all.contains(not(part))) {
                return TRUE;
            }
            if (!all.contains(part)) {
                open.add(part);
            }
        }
        return open.size() == denied.size() ? conjunct : not(and(open));
    }

    public static Proposition or(Proposition... operands) {
        return or(Arrays.asList(operands));
    }

    public static Proposition or(Collection<Proposition> operands) {
        return not(and(negations(operands)));
    }

    static List<Proposition> negations(Collection<Proposition> operands) {
        List<Proposition> negated = new ArrayList<>(operands.size());
        for (Proposition operand : operands) {
            negated.add(not(operand));
        }
        return negated;
    }

    public static Proposition iff(Proposition left, Proposition right) {
        if (left.equals(TRUE) || left.equals(FALSE)) {
            return signed(right, left.equals(TRUE));
        }
        if (right.equals(TRUE) || right.equals(FALSE)) {
            return iff(right, left);
        }
        return left.equals(right) || left.equals(not(right))
                ? truth(left.equals(right))
                : new Biconditional(left, right);
    }

    public static Proposition exists(Individual variable, Proposition body) {
        return Quantification.exists(variable, body);
    }

    /** The first variable is the outermost. */
    public static Proposition exists(List<Individual> variables, Proposition body) {
        Proposition quantified = body;
        for (int index = variables.size() - 1; index >= 0; index--) {
            quantified = exists(variables.get(index), quantified);
        }
        return quantified;
    }

    public static Proposition forall(Individual variable, Proposition body) {
        return not(exists(variable, not(body)));
    }

    /**
     * Puts terms for free variables, all at once. The result is right only where each term is in its variable's range,
     * so the caller must test a term that may not be.
     */
    public static Proposition substitute(Proposition formula, List<Individual> variables, List<Individual> terms) {
        return Rewriting.substitute(formula, variables, terms);
    }

    public static Proposition substitute(Proposition formula, Individual variable, Individual term) {
        return substitute(formula, List.of(variable), List.of(term));
    }

    /** Puts a formula for each atom whose symbol is chosen. */
    public static Proposition replaceFacts(
            Proposition formula, Predicate<PredicateSymbol> chosen, Function<Fact, Proposition> replacement) {
        return Rewriting.replaceFacts(formula, chosen, replacement);
    }
}
