package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Biconditional;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.firstorder.Proposition.SortTest;
import org.ccp.compiler.firstorder.Propositions;

/**
 * The state after an action, described by formulas about the state before it. The causes of a signed fluent must
 * cover every atom that newly gets the value, and may apply only to atoms that end with it.
 */
final class NextState {
    /** A conjunction gets a case for each part that can rise, unless it has more such parts than this. */
    private static final int MOST_CASES = 8;

    private final Function<SignedFluent, List<Cause>> causes;
    private final Effort effort;

    NextState(Function<SignedFluent, List<Cause>> causes, Effort effort) {
        this.causes = causes;
        this.effort = effort;
    }

    /** The same state, except that an unknown relation decides how each of these signed fluents ends. */
    NextState withUnknown(Set<SignedFluent> open) {
        Map<PredicateSymbol, PredicateSymbol> relations = new HashMap<>();
        Map<SignedFluent, List<Cause>> unknown = new HashMap<>();
        for (SignedFluent signed : open) {
            PredicateSymbol relation = relations.computeIfAbsent(signed.fluent(), PredicateSymbol::unknownTwin);
            Proposition ends = Propositions.signed(Propositions.fact(relation, relation.parameters()), signed.value());
            unknown.put(signed, List.of(new Cause(relation.parameters(), relation.parameters(), ends)));
        }
        return new NextState(signed -> open.contains(signed) ? unknown.get(signed) : causes(signed), effort);
    }

    /** What the laws cause because their conditions newly hold. */
    List<Cause> causesByLaws(List<LiftedLaw> laws) {
        return laws.stream()
                .map(law -> law.cause().when(newly(law.cause().condition(), true)))
                .toList();
    }

    List<Cause> causes(SignedFluent signed) {
        return causes.apply(signed);
    }

    Proposition caused(SignedFluent signed, List<Individual> arguments) {
        return paidFor(Cause.anyAt(causes(signed), arguments));
    }

    /** Holds if the atom ends with the value. */
    Proposition after(SignedFluent signed, List<Individual> arguments) {
        SignedFluent positive = new SignedFluent(signed.fluent(), true);
        Proposition stays =
                Propositions.and(positive.before(arguments), Propositions.not(caused(positive.opposite(), arguments)));
        return Propositions.signed(Propositions.or(caused(positive, arguments), stays), signed.value());
    }

    /** Holds if the formula does in the next state. */
    Proposition after(Proposition formula) {
        return paidFor(Propositions.replaceFacts(
                formula,
                symbol -> symbol.declaration().isFluent(),
                fact -> after(new SignedFluent(fact.symbol(), true), fact.terms())));
    }

    /**
     * A condition that holds whenever the formula newly gets the value {@code positive}. It may also hold if the
     * formula keeps that value, but never if it ends with the other. It is built from the atoms that rise, so it does
     * not depend on what stays as it was.
     */
    Proposition newly(Proposition formula, boolean positive) {
        return paidFor(formula.accept(new Rising(positive)));
    }

    private Proposition paidFor(Proposition built) {
        effort.spend(built.size());
        return built;
    }

    /**
     * The conjunction of the two, with a case for each disjunct of the first. That brings the equalities of each
     * disjunct to the top, where they can remove variables.
     */
    private Proposition inEachCase(Proposition cases, Proposition other) {
        List<Proposition> joined = new ArrayList<>();
        for (Proposition one : cases.disjuncts()) {
            joined.add(paidFor(Propositions.and(one, other)));
        }
        return Propositions.or(joined);
    }

    /** Finds when a formula, or its negation if not {@code positive}, newly holds. */
    private final class Rising implements Proposition.PropositionVisitor<Proposition> {
        private final boolean positive;

        Rising(boolean positive) {
            this.positive = positive;
        }

        @Override
        public Proposition fact(Fact fact) {
            SignedFluent signed = new SignedFluent(fact.symbol(), positive);
            return fact.symbol().declaration().isFluent()
                    ? inEachCase(caused(signed, fact.terms()), Propositions.signed(fact, !positive))
                    : Propositions.FALSE;
        }

        @Override
        public Proposition same(Same same) {
            return Propositions.FALSE;
        }

        @Override
        public Proposition member(SortTest member) {
            return Propositions.FALSE;
        }

        @Override
        public Proposition negation(Denial negation) {
            return newly(negation.operand(), !positive);
        }

        @Override
        public Proposition conjunction(AllOf conjunction) {
            Map<Proposition, Proposition> rising = new LinkedHashMap<>();
            conjunction.parts().forEach(part -> rising.put(part, newly(part, positive)));
            rising.values().removeIf(Propositions.FALSE::equals);
            if (!positive) {
                return Propositions.or(rising.values());
            }
            if (rising.size() > MOST_CASES) {
                return Propositions.and(Propositions.or(rising.values()), after(conjunction));
            }
            List<Proposition> cases = new ArrayList<>();
            rising.forEach((part, rises) -> {
                List<Proposition> others = new ArrayList<>(conjunction.parts());
                others.remove(part);
                cases.add(inEachCase(rises, after(Propositions.and(others))));
            });
            return Propositions.or(cases);
        }

        @Override
        public Proposition equivalence(Biconditional equivalence) {
            Proposition signed = Propositions.signed(equivalence, positive);
            return Propositions.and(after(signed), Propositions.not(signed));
        }

        @Override
        public Proposition existence(Existence existence) {
            Individual variable = existence.variable().fresh();
            Proposition forSome = Propositions.exists(variable, newly(existence.bodyFor(variable), positive));
            return positive || forSome.equals(Propositions.FALSE)
                    ? forSome
                    : inEachCase(forSome, Propositions.not(after(existence)));
        }
    }
}
