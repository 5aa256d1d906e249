package org.ccp.dsl.formats.pddl;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.And;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Equal;
import org.ccp.compiler.model.Expression.Not;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expression.TypeTest;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;

/** Writes the parts of a PDDL file. Each result is ASCII, and one line. */
public final class PddlText {
    private final PddlNames names;
    private final boolean typed;

    public PddlText(PddlNames names, PddlTypes types) {
        this.names = names;
        typed = !types.declared().isEmpty();
    }

    /** Any text as a comment that it cannot end. */
    public static String comment(String text) {
        return text.chars()
                .mapToObj(unit -> unit >= ' ' && unit <= '~' ? Character.toString(unit) : "\\u%04x".formatted(unit))
                .collect(Collectors.joining("", "; ", ""))
                .stripTrailing();
    }

    /** An entry of a typed list. VAL wants even the root spelt out. */
    public String typed(String name, String type) {
        return typed ? name + " - " + names.type(type) : name;
    }

    public String variables(List<Parameter> variables) {
        return variables.stream()
                .map(variable -> typed("?" + variable.name(), variable.type()))
                .collect(Collectors.joining(" "));
    }

    public String predicate(String symbol, List<Parameter> parameters) {
        return "(" + (names.predicate(symbol) + " " + variables(parameters)).strip() + ")";
    }

    public String typePredicate(String type) {
        return "(" + names.type(type) + " " + typed("?x", PddlTypes.ROOT) + ")";
    }

    /** A formula of a {@link PddlAction}. */
    public String formula(Expression formula) {
        if (formula instanceof Quantified quantified) {
            String variable = typed("?" + quantified.variable(), quantified.type());
            return "(" + (quantified.universal() ? "forall" : "exists") + " (" + variable + ") "
                    + formula(quantified.body()) + ")";
        }
        StringBuilder text = new StringBuilder("(").append(head(formula));
        for (Term term : Expressions.terms(formula)) {
            text.append(' ').append(term instanceof Term.Variable ? "?" + term.name() : names.object(term.name()));
        }
        for (Expression operand : formula.operands()) {
            text.append(' ').append(formula(operand));
        }
        return text.append(')').toString();
    }

    private String head(Expression formula) {
        if (formula instanceof Atom atom) {
            return names.predicate(atom.symbol());
        }
        if (formula instanceof TypeTest test) {
            return names.type(test.type());
        }
        if (formula instanceof Equal) {
            return "=";
        }
        if (formula instanceof Not) {
            return "not";
        }
        return formula instanceof And || formula.equals(Expression.TRUE) ? "and" : "or";
    }

    /** The conjuncts of an action's effect. */
    public List<String> effects(PddlAction action) {
        return action.effects().stream().flatMap(this::effect).toList();
    }

    private Stream<String> effect(PddlAction.EffectGroup effect) {
        List<Expression> literals =
                effect.literals().stream().map(Literal::expression).toList();
        if (effect.isPlain()) {
            return literals.stream().map(this::formula);
        }
        String text = formula(Expressions.and(literals));
        if (!effect.condition().equals(Expression.TRUE)) {
            text = "(when " + formula(effect.condition()) + " " + text + ")";
        }
        return Stream.of(
                effect.variables().isEmpty() ? text : "(forall (" + variables(effect.variables()) + ") " + text + ")");
    }
}
