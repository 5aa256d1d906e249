package org.ccp.dsl.importing;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * Keeps PDDL's rule that the add wins. In CCP an action that both adds and deletes an atom has no outcome, so each delete
 * gets the condition that no add of the action is about the same atom. An add that plainly cannot be is left out of it.
 */
final class DeleteGuards {
    private final Schema action;
    private final Glossary glossary;
    private final BiPredicate<String, String> mayOverlap;
    private final Set<Expression> precondition;
    /** The adds whose arguments are all objects, by atom, so that a long ground action takes linear time. */
    private final ListMultimap<Atom, Schema.SchemaEffect> groundAdds = ArrayListMultimap.create();

    private final ListMultimap<String, Schema.SchemaEffect> otherAdds = ArrayListMultimap.create();
    private final ListMultimap<String, Schema.SchemaEffect> allAdds = ArrayListMultimap.create();

    /** @param mayOverlap whether two types can have an object in common */
    DeleteGuards(Schema action, Glossary glossary, BiPredicate<String, String> mayOverlap) {
        this.action = action;
        this.glossary = glossary;
        this.mayOverlap = mayOverlap;
        precondition = new HashSet<>(Expressions.conjuncts(action.precondition()));
        for (Schema.SchemaEffect effect : action.effects()) {
            Atom atom = effect.literal().atom();
            if (effect.literal().positive()) {
                allAdds.put(atom.symbol(), effect);
                if (isGround(atom)) {
                    groundAdds.put(atom, effect);
                } else {
                    otherAdds.put(atom.symbol(), effect);
                }
            }
        }
    }

    private static boolean isGround(Atom atom) {
        return atom.arguments().stream().allMatch(Term.Constant.class::isInstance);
    }

    /** The condition under which the effect decides the value of its atom. */
    Expression condition(Schema.SchemaEffect effect) {
        if (effect.literal().positive()) {
            return effect.condition();
        }
        Atom atom = effect.literal().atom();
        List<Expression> conjuncts = new ArrayList<>(List.of(effect.condition()));
        for (Schema.SchemaEffect add : isGround(atom)
                ? Iterables.concat(groundAdds.get(atom), otherAdds.get(atom.symbol()))
                : allAdds.get(atom.symbol())) {
            conjuncts.add(Expressions.not(addsSameAtom(add, effect)));
        }
        return Expressions.and(conjuncts);
    }

    /** When the add is about the delete's atom, given that the action can be done and the delete's condition holds. */
    private Expression addsSameAtom(Schema.SchemaEffect add, Schema.SchemaEffect delete) {
        Map<String, String> scope = Variables.scope(Variables.scope(Map.of(), action.parameters()), delete.variables());
        Map<String, String> unmatched = Variables.scope(Map.of(), add.variables());
        Map<String, Term> values = new HashMap<>();
        List<Expression> tests = new ArrayList<>();
        for (int position = 0; position < add.literal().atom().arguments().size(); position++) {
            Term added = add.literal().atom().arguments().get(position);
            Term deleted = delete.literal().atom().arguments().get(position);
            if (added instanceof Term.Variable && unmatched.containsKey(added.text())) {
                tests.add(isOfType(deleted, unmatched.remove(added.text()), scope));
                values.put(added.text(), deleted);
            } else {
                tests.add(areEqual(deleted, added.substitute(values), scope));
            }
        }
        Expression sameAtom = Expressions.and(tests);
        if (sameAtom.equals(Expression.FALSE)) {
            return sameAtom;
        }
        Set<String> variables = new HashSet<>(scope.keySet());
        Set<String> inUse = Sets.union(glossary.constants.all(), variables);
        List<Symbol.Parameter> hidden = new ArrayList<>();
        for (Symbol.Parameter variable : add.variables()) {
            if (unmatched.containsKey(variable.name())) {
                String name = Variables.unused(variable.name(), free -> !inUse.contains(free));
                variables.add(name);
                values.put(variable.name(), new Term.Variable(name));
                hidden.add(new Symbol.Parameter(name, variable.type()));
            }
        }
        List<Expression> needed = new ArrayList<>(Expressions.conjuncts(
                Expressions.and(List.of(sameAtom, Variables.substitute(add.condition(), values, inUse)))));
        Set<Expression> known = Sets.union(precondition, new HashSet<>(Expressions.conjuncts(delete.condition())));
        if (conflict(Iterables.concat(known, needed), Expressions.conjuncts(sameAtom))) {
            return Expression.FALSE;
        }
        needed.removeIf(known::contains);
        return Variables.quantify(false, hidden, Expressions.and(needed));
    }

    private Expression isOfType(Term term, String type, Map<String, String> scope) {
        Set<String> own = typesOf(term, scope);
        if (own.stream().anyMatch(inner -> glossary.hierarchy.includes(type, inner))) {
            return Expression.TRUE;
        }
        return own.stream().anyMatch(other -> mayOverlap.test(type, other))
                ? new Expression.TypeTest(type, term)
                : Expression.FALSE;
    }

    private Expression areEqual(Term one, Term other, Map<String, String> scope) {
        if (one.equals(other)) {
            return Expression.TRUE;
        }
        if (one instanceof Term.Constant) {
            return other instanceof Term.Constant ? Expression.FALSE : areEqual(other, one, scope);
        }
        return isOfType(other, scope.get(one.text()), scope).equals(Expression.FALSE)
                ? Expression.FALSE
                : new Expression.Equal(one, other);
    }

    private Set<String> typesOf(Term term, Map<String, String> scope) {
        return term instanceof Term.Variable ? Set.of(scope.get(term.text())) : glossary.constants.typesOf(term.text());
    }

    /** Whether the formulas have a literal and its negation, once the terms of each equality are made one. */
    private static boolean conflict(Iterable<Expression> formulas, List<Expression> equalities) {
        Map<String, Term> same = new HashMap<>();
        for (Expression formula : equalities) {
            if (formula instanceof Expression.Equal equal
                    && equal.left().substitute(same) instanceof Term.Variable variable) {
                Map<String, Term> step = Map.of(variable.name(), equal.right().substitute(same));
                same.replaceAll((name, value) -> value.substitute(step));
                same.putAll(step);
            }
        }
        Set<Expression> literals = new HashSet<>();
        for (Expression formula : formulas) {
            Expression positive = formula instanceof Expression.Not not ? not.operand() : formula;
            if (positive.operands().isEmpty()) {
                literals.add(Expressions.substitute(formula, same));
            }
        }
        return literals.stream()
                .anyMatch(literal -> literal instanceof Expression.Not not
                        && (literals.contains(not.operand())
                                || not.operand() instanceof Expression.Equal equal
                                        && equal.left().equals(equal.right())));
    }
}
