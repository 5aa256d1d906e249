package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Biconditional;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.firstorder.Proposition.SortTest;

/** A few objects and the atoms that are true of them. Each object is named by the first term that stands for it. */
final class FiniteModel {
    private final Map<Individual, Individual> objectOfTerm;
    private final Map<Individual, Integer> sortOfObject;
    private final Individual[] objects;
    private final int[] sorts;
    private final Set<Proposition> trueFacts;

    /** The true facts must have objects as their arguments, and no other terms. */
    FiniteModel(
            Map<Individual, Individual> objectOfTerm,
            Map<Individual, Integer> sortOfObject,
            Set<Proposition> trueFacts) {
        this.objectOfTerm = objectOfTerm;
        this.sortOfObject = sortOfObject;
        this.objects = sortOfObject.keySet().toArray(new Individual[0]);
        this.sorts = sortOfObject.values().stream().mapToInt(sort -> sort).toArray();
        this.trueFacts = trueFacts;
    }

    boolean knows(Collection<Individual> terms) {
        return objectOfTerm.keySet().containsAll(terms);
    }

    List<Individual> objectsIn(SortSet range) {
        List<Individual> found = new ArrayList<>();
        for (int index = 0; index < objects.length; index++) {
            if (range.contains(sorts[index])) {
                found.add(objects[index]);
            }
        }
        return found;
    }

    /** The model must know the formula's free terms. */
    boolean satisfies(Proposition formula, Effort effort) {
        return new Evaluation(effort).holds(formula);
    }

    private final class Evaluation implements Proposition.PropositionVisitor<Boolean> {
        private final Effort effort;
        private Individual[] boundAtLevel = new Individual[8];

        Evaluation(Effort effort) {
            this.effort = effort;
        }

        boolean holds(Proposition formula) {
            effort.spend(1);
            return formula.accept(this);
        }

        private Individual object(Individual term) {
            return term.isBound() ? boundAtLevel[term.level()] : objectOfTerm.get(term);
        }

        @Override
        public Boolean fact(Fact fact) {
            List<Individual> arguments = new ArrayList<>(fact.terms().size());
            for (Individual term : fact.terms()) {
                arguments.add(object(term));
            }
            return trueFacts.contains(new Fact(fact.symbol(), arguments));
        }

        @Override
        public Boolean same(Same same) {
            return object(same.left()) == object(same.right());
        }

        @Override
        public Boolean member(SortTest member) {
            return member.sorts().contains(sortOfObject.get(object(member.term())));
        }

        @Override
        public Boolean negation(Denial negation) {
            return !negation.operand().accept(this);
        }

        @Override
        public Boolean conjunction(AllOf conjunction) {
            for (Proposition part : conjunction.parts()) {
                if (!holds(part)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Boolean equivalence(Biconditional equivalence) {
            return holds(equivalence.left()) == holds(equivalence.right());
        }

        @Override
        public Boolean existence(Existence existence) {
            Individual variable = existence.variable();
            if (variable.level() >= boundAtLevel.length) {
                boundAtLevel = Arrays.copyOf(boundAtLevel, 2 * variable.level());
            }
            for (int index = 0; index < objects.length; index++) {
                if (variable.range().contains(sorts[index])) {
                    boundAtLevel[variable.level()] = objects[index];
                    if (holds(existence.parts().get(0))) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
