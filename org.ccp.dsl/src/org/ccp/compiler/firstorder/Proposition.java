package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A first-order formula, built by {@link Propositions}. Disjunctions and universal quantifiers are written with
 * negations. Two propositions are equal if they differ only in the order of conjuncts and in the names of bound
 * variables. Immutable.
 */
public abstract sealed class Proposition {
    /** Shared parts can make a formula exponentially long, so a size is capped at this value. */
    private static final long HUGE = 1L << 40;

    private final List<Proposition> parts;
    private final List<Individual> terms;
    private final int hash;
    private final long size;
    private final long termBits;
    private final int quantifierDepth;

    /** Has a method for each kind of proposition. */
    public interface PropositionVisitor<R> {
        R fact(Fact fact);

        R same(Same same);

        R member(SortTest member);

        R negation(Denial negation);

        R conjunction(AllOf conjunction);

        R equivalence(Biconditional equivalence);

        R existence(Existence existence);
    }

    private Proposition(int ownHash, List<Individual> terms, List<Proposition> parts, int ownDepth) {
        this.terms = terms;
        this.parts = parts;
        int partsHash = 0;
        long count = 1;
        long bits = 0;
        int depth = 0;
        for (Individual term : terms) {
            bits |= term.bit();
        }
        for (Proposition part : parts) {
            partsHash += part.hash;
            count = Math.min(HUGE, count + part.size);
            bits |= part.termBits;
            depth = Math.max(depth, part.quantifierDepth);
        }
        int mixed = (ownHash + partsHash) * 0x9E3779B1;
        hash = mixed ^ mixed >>> 15;
        size = count;
        termBits = bits;
        quantifierDepth = depth + ownDepth;
    }

    public abstract <R> R accept(PropositionVisitor<R> visitor);

    /** The same kind of proposition with other terms and parts. Nothing is simplified. */
    abstract Proposition with(List<Individual> newTerms, List<Proposition> newParts);

    /** Compares with a proposition of the same kind and hash. */
    abstract boolean matches(Proposition other);

    /**
     * The direct subformulas. The body of a quantifier has a bound variable, so do not build other formulas from it:
     * use {@link Existence#bodyFor}.
     */
    public final List<Proposition> parts() {
        return parts;
    }

    public final List<Individual> terms() {
        return terms;
    }

    /** The number of nodes that it would have if no part were shared. */
    public final long size() {
        return size;
    }

    /** Formulas whose conjunction this is. There are none for {@code true}. */
    public List<Proposition> conjuncts() {
        return List.of(this);
    }

    /** Formulas whose disjunction this is. There are none for {@code false}. */
    public List<Proposition> disjuncts() {
        return List.of(this);
    }

    public final boolean mentions(Individual term) {
        if ((termBits & term.bit()) == 0) {
            return false;
        }
        for (Proposition part : parts) {
            if (part.mentions(term)) {
                return true;
            }
        }
        return terms.contains(term);
    }

    /** Adds the free variables and the objects, those in the signatures of its atoms too. */
    public final void addFreeTerms(Set<Individual> found) {
        if (this instanceof Fact fact) {
            fact.symbol().addConstants(found);
        }
        for (Individual term : terms) {
            if (!term.isBound()) {
                found.add(term);
            }
        }
        for (Proposition part : parts) {
            part.addFreeTerms(found);
        }
    }

    final Proposition renamed(Individual from, Individual to) {
        if ((termBits & from.bit()) == 0) {
            return this;
        }
        List<Individual> newTerms = new ArrayList<>(terms.size());
        for (Individual term : terms) {
            newTerms.add(term.equals(from) ? to : term);
        }
        List<Proposition> newParts = new ArrayList<>(parts.size());
        for (Proposition part : parts) {
            newParts.add(part.renamed(from, to));
        }
        return with(newTerms, newParts);
    }

    @Override
    public final boolean equals(Object other) {
        return this == other
                || other instanceof Proposition that
                        && hash == that.hash
                        && getClass() == that.getClass()
                        && matches(that);
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    private static <T> boolean sameElements(List<T> one, List<T> other) {
        return one.equals(other) || new HashSet<>(one).equals(new HashSet<>(other));
    }

    /** An atom. It is false for arguments that its symbol does not allow. */
    public static final class Fact extends Proposition {
        private final PredicateSymbol symbol;

        Fact(PredicateSymbol symbol, List<Individual> arguments) {
            super(31 * symbol.hashCode() + arguments.hashCode(), arguments, List.of(), 0);
            this.symbol = symbol;
        }

        public PredicateSymbol symbol() {
            return symbol;
        }

        @Override
        public <R> R accept(PropositionVisitor<R> visitor) {
            return visitor.fact(this);
        }

        @Override
        Proposition with(List<Individual> newTerms, List<Proposition> newParts) {
            return new Fact(symbol, newTerms);
        }

        @Override
        boolean matches(Proposition other) {
            return symbol == ((Fact) other).symbol && terms().equals(other.terms());
        }
    }

    /** Two terms are the same object. */
    public static final class Same extends Proposition {
        Same(Individual left, Individual right) {
            super(left.hashCode() + right.hashCode(), List.of(left, right), List.of(), 0);
        }

        public Individual left() {
            return terms().get(0);
        }

        public Individual right() {
            return terms().get(1);
        }

        /** The side that is not the given one. */
        public Individual otherThan(Individual side) {
            return left().equals(side) ? right() : left();
        }

        @Override
        public <R> R accept(PropositionVisitor<R> visitor) {
            return visitor.same(this);
        }

        @Override
        Proposition with(List<Individual> newTerms, List<Proposition> newParts) {
            return new Same(newTerms.get(0), newTerms.get(1));
        }

        @Override
        boolean matches(Proposition other) {
            return sameElements(terms(), other.terms());
        }
    }

    /** A term has one of the sorts. */
    public static final class SortTest extends Proposition {
        private final SortSet sorts;

        SortTest(Individual term, SortSet sorts) {
            super(31 * sorts.hashCode() + term.hashCode(), List.of(term), List.of(), 0);
            this.sorts = sorts;
        }

        public Individual term() {
            return terms().get(0);
        }

        public SortSet sorts() {
            return sorts;
        }

        @Override
        public <R> R accept(PropositionVisitor<R> visitor) {
            return visitor.member(this);
        }

        @Override
        Proposition with(List<Individual> newTerms, List<Proposition> newParts) {
            return new SortTest(newTerms.get(0), sorts);
        }

        @Override
        boolean matches(Proposition other) {
            return sorts.equals(((SortTest) other).sorts) && terms().equals(other.terms());
        }
    }

    /** The operand is false. */
    public static final class Denial extends Proposition {
        Denial(Proposition operand) {
            super(1, List.of(), List.of(operand), 0);
        }

        public Proposition operand() {
            return parts().get(0);
        }

        @Override
        public List<Proposition> disjuncts() {
            return operand() instanceof AllOf all ? Propositions.negations(all.parts()) : List.of(this);
        }

        @Override
        public <R> R accept(PropositionVisitor<R> visitor) {
            return visitor.negation(this);
        }

        @Override
        Proposition with(List<Individual> newTerms, List<Proposition> newParts) {
            return new Denial(newParts.get(0));
        }

        @Override
        boolean matches(Proposition other) {
            return parts().equals(other.parts());
        }
    }

    /** All parts hold. */
    public static final class AllOf extends Proposition {
        AllOf(List<Proposition> parts) {
            super(2, List.of(), parts, 0);
        }

        @Override
        public List<Proposition> conjuncts() {
            return parts();
        }

        @Override
        public <R> R accept(PropositionVisitor<R> visitor) {
            return visitor.conjunction(this);
        }

        @Override
        Proposition with(List<Individual> newTerms, List<Proposition> newParts) {
            return new AllOf(newParts);
        }

        @Override
        boolean matches(Proposition other) {
            return sameElements(parts(), other.parts());
        }
    }

    /** Both sides have the same value. It is a kind of its own, since writing it out doubles the length. */
    public static final class Biconditional extends Proposition {
        Biconditional(Proposition left, Proposition right) {
            super(3, List.of(), List.of(left, right), 0);
        }

        public Proposition left() {
            return parts().get(0);
        }

        public Proposition right() {
            return parts().get(1);
        }

        @Override
        public <R> R accept(PropositionVisitor<R> visitor) {
            return visitor.equivalence(this);
        }

        @Override
        Proposition with(List<Individual> newTerms, List<Proposition> newParts) {
            return new Biconditional(newParts.get(0), newParts.get(1));
        }

        @Override
        boolean matches(Proposition other) {
            return sameElements(parts(), other.parts());
        }
    }

    /** The body holds for some object in the variable's range. */
    public static final class Existence extends Proposition {
        private final Individual variable;

        private Existence(Individual variable, Proposition body) {
            super(4 + variable.range().hashCode(), List.of(), List.of(body), 1);
            this.variable = variable;
        }

        /** Binds a free variable of the body. Nothing is simplified. */
        static Existence binding(Individual free, Proposition body) {
            Individual bound = free.boundAt(body.quantifierDepth + 1);
            return new Existence(bound, body.renamed(free, bound));
        }

        /** The bound variable. Use {@link Individual#fresh} to get one that can stand in other formulas. */
        public Individual variable() {
            return variable;
        }

        /** The body with a free term in place of the bound variable. */
        public Proposition bodyFor(Individual term) {
            return parts().get(0).renamed(variable, term);
        }

        @Override
        public <R> R accept(PropositionVisitor<R> visitor) {
            return visitor.existence(this);
        }

        @Override
        Proposition with(List<Individual> newTerms, List<Proposition> newParts) {
            return new Existence(variable, newParts.get(0));
        }

        @Override
        boolean matches(Proposition other) {
            return variable.range().equals(((Existence) other).variable.range()) && parts().equals(other.parts());
        }
    }
}
