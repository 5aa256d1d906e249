package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Not;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Operator;

/**
 * Turns operators into PDDL actions, in the form that needs the fewest features of a planner. An operator whose
 * precondition is {@code false} gives no action.
 */
public final class PddlActions {
    private static final double MAX_ATOMS = 1_000_000;

    private final Description description;
    private final PddlTypes types;
    private final PddlNames pddlNames;
    private final Guards guards;

    /** Thrown if a formula would grow too long when its equivalences are written out. PDDL has no equivalence. */
    public static final class TooLongException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public PddlActions(Description description, PddlTypes types, PddlNames pddlNames) {
        this.description = description;
        this.pddlNames = pddlNames;
        this.types = types;
        guards = new Guards(description, types);
    }

    public Optional<PddlAction> of(LiftedOperator operator) {
        List<Expression> conditions = new ArrayList<>(List.of(operator.precondition()));
        conditions.addAll(operator.inequalities());
        conditions.add(operator.implicitPrecondition());
        return action(
                operator.action().pattern(), operator.parameters(), Expressions.and(conditions), operator.effects());
    }

    /** Converts a ground operator, which must have no indeterminate effects. */
    public Optional<PddlAction> of(Operator operator) {
        List<LiftedEffect> effects = new ArrayList<>();
        operator.add().forEach(atom -> effects.add(effect(Expression.TRUE, atom, true)));
        operator.delete().forEach(atom -> effects.add(effect(Expression.TRUE, atom, false)));
        operator.conditional().forEach(conditional -> effects.addAll(changes(conditional)));
        Expression precondition = Expressions.and(List.of(operator.precondition(), operator.implicitPrecondition()));
        return action(operator.instance(), List.of(), precondition, effects);
    }

    /** Converts the definition of a derived fluent. Its body takes the place of a precondition, and it has no effects. */
    Optional<PddlAction> of(Statement.Definition definition) {
        Symbol fluent = description.symbol(definition.head().symbol());
        Map<String, Term> names = new HashMap<>();
        fluent.parameters()
                .forEach(parameter -> names.put(
                        parameter.name(), definition.head().arguments().get(names.size())));
        List<Expression> conditions = new ArrayList<>(List.of(definition.body()));
        fluent.inequalities()
                .forEach(pair -> conditions.add(new Not(new Expression.Equal(
                        pair.left().substitute(names), pair.right().substitute(names)))));
        return action(definition.head(), description.parametersOf(definition), Expressions.and(conditions), List.of());
    }

    /** Puts a goal, which has no free variables, into the same form as a precondition. */
    public Expression goal(Expression goal) {
        return guards.guarded(new NormalForm(types, pddlNames).of(bounded(goal)));
    }

    /**
     * Splits a conditional effect into an add and a delete whose conditions never both hold. The conditions test the
     * atom's own old value only where that is needed to keep them apart.
     */
    private List<LiftedEffect> changes(Operator.ConditionalEffect effect) {
        Atom atom = effect.atom();
        Expression successor = new NormalForm(types, pddlNames).of(bounded(effect.successor()));
        Expression rises = given(successor, atom, false);
        Expression falls = Expressions.not(given(successor, atom, true));
        if (Expressions.walk(successor).anyMatch(new Not(atom)::equals)) {
            rises = Expressions.and(List.of(new Not(atom), rises));
            falls = Expressions.and(List.of(atom, falls));
        }
        return List.of(effect(rises, atom, true), effect(falls, atom, false));
    }

    private static Expression given(Expression formula, Atom atom, boolean value) {
        return formula.equals(atom)
                ? Expressions.truth(value)
                : Expressions.rebuild(formula, term -> term, operand -> given(operand, atom, value));
    }

    private static LiftedEffect effect(Expression condition, Atom atom, boolean value) {
        return new LiftedEffect(List.of(), condition, new Literal(atom, value));
    }

    private static Expression bounded(Expression formula) {
        if (NormalForm.size(formula) > MAX_ATOMS) {
            throw new TooLongException();
        }
        return formula;
    }

    private Optional<PddlAction> action(
            Atom source, List<Parameter> parameters, Expression precondition, List<LiftedEffect> effects) {
        effects.forEach(effect -> bounded(effect.condition()));
        NormalForm scope = new NormalForm(types, pddlNames);
        List<Parameter> bound = scope.bind(parameters);
        Expression condition = scope.copy().of(bounded(precondition));
        if (condition.equals(Expression.FALSE)) {
            return Optional.empty();
        }
        Case head = guards.precondition(new Case(bound, Expressions.conjuncts(condition)).narrowed(types));
        return Optional.of(new PddlAction(
                source, head.variables(), head.condition(), effects(AddWins.relax(effects, scope), scope)));
    }

    /** Groups the literals that have the same condition. The group without a condition or variables comes first. */
    private List<PddlAction.EffectGroup> effects(List<LiftedEffect> effects, NormalForm outer) {
        Map<Case, Set<Literal>> groups = new LinkedHashMap<>();
        for (LiftedEffect effect : effects) {
            NormalForm scope = outer.copy();
            List<Parameter> variables = scope.bind(effect.variables());
            Literal literal = scope.of(effect.literal());
            Case all = new Case(variables, Expressions.conjuncts(scope.of(effect.condition()))).narrowed(types);
            for (Case one : Case.split(all.condition())) {
                Case guarded = guards.effect(new Case(all.variables(), List.of()).and(one), literal);
                groups.computeIfAbsent(guarded, key -> new LinkedHashSet<>()).add(literal);
            }
        }
        return groups.entrySet().stream()
                .map(group -> new PddlAction.EffectGroup(
                        group.getKey().variables(), group.getKey().condition(), List.copyOf(group.getValue())))
                .sorted(Comparator.comparing(effect -> !effect.isPlain()))
                .toList();
    }
}
