package org.ccp.compiler.discover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.firstorder.SortSet;
import org.ccp.compiler.firstorder.Sorts;
import org.ccp.compiler.generalize.ProvedDomain;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/**
 * An operator as a STRIPS action, which is all that the search for candidates looks at. It takes different terms to be
 * different objects, so what it suggests still has to be proved.
 *
 * @param required the atoms that the precondition plainly asks for
 * @param ranges the sorts of each variable
 */
record ActionSketch(
        LiftedOperator operator,
        Set<Atom> required,
        List<SketchedChange> changes,
        Map<String, SortSet> ranges,
        Sorts sorts) {
    /**
     * An effect on a primitive fluent.
     *
     * @param given the atoms that its condition plainly asks for
     * @param variables those that stand for every object
     */
    record SketchedChange(Atom atom, boolean adds, Set<Atom> given, Set<String> variables) {
        boolean isPlain() {
            return given.isEmpty() && variables.isEmpty();
        }

        /** Whether the term stands for every object. */
        boolean isOpen(Term term) {
            return !Collections.disjoint(term.variables(), variables);
        }
    }

    static ActionSketch of(LiftedOperator operator, ProvedDomain domain) {
        Map<String, SortSet> types = domain.sorts().types();
        Map<String, SortSet> ranges = new HashMap<>();
        operator.parameters().forEach(parameter -> ranges.put(parameter.name(), types.get(parameter.type())));
        for (Expression part : Expressions.conjuncts(operator.precondition())) {
            if (part instanceof Expression.TypeTest test && test.term() instanceof Term.Variable variable) {
                ranges.merge(variable.name(), types.get(test.type()), SortSet::intersection);
            }
        }
        List<SketchedChange> changes = new ArrayList<>();
        for (Generalization.LiftedEffect effect : operator.effects()) {
            if (domain.description().symbol(effect.literal().atom().symbol()).kind() == Symbol.Category.PRIMITIVE) {
                effect.variables().forEach(variable -> ranges.putIfAbsent(variable.name(), types.get(variable.type())));
                changes.add(new SketchedChange(
                        effect.literal().atom(),
                        effect.literal().positive(),
                        atomsOf(effect.condition()),
                        effect.variables().stream().map(Symbol.Parameter::name).collect(Collectors.toSet())));
            }
        }
        return new ActionSketch(operator, atomsOf(operator.precondition()), changes, ranges, domain.sorts());
    }

    private static Set<Atom> atomsOf(Expression condition) {
        return Expressions.conjuncts(condition).stream()
                .filter(Atom.class::isInstance)
                .map(Atom.class::cast)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The adds of atoms that are not known to hold already. */
    List<SketchedChange> adds() {
        return changes.stream()
                .filter(change -> change.adds()
                        && !required.contains(change.atom())
                        && !change.given().contains(change.atom()))
                .toList();
    }

    Set<String> addedFluents() {
        return adds().stream().map(add -> add.atom().symbol()).collect(Collectors.toSet());
    }

    List<SketchedChange> deletes() {
        return changes.stream().filter(change -> !change.adds()).toList();
    }

    /** Whether the action requires the atom and deletes it. */
    boolean usesUp(Atom atom) {
        return required.contains(atom)
                && deletes().stream().anyMatch(change -> change.atom().equals(atom));
    }

    SortSet range(Term term) {
        return term.match(
                variable -> ranges.get(variable.name()),
                object -> sorts.only(sorts.sortOf(object.name())),
                computed -> sorts.all());
    }

    /** The same action with one more delete. */
    ActionSketch deleting(Atom atom) {
        List<SketchedChange> more = new ArrayList<>(changes);
        more.add(new SketchedChange(atom, false, Set.of(), Set.of()));
        return new ActionSketch(operator, required, more, ranges, sorts);
    }
}
