package org.ccp.dsl.formats.pddl;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.formats.common.NumberTables;

/** Writes the parts of a PDDL file. Each result is ASCII, and one line. */
public final class PddlText {
    private final PddlNames names;
    private final boolean typed;
    private final FormulaText writer = new FormulaText();

    public PddlText(PddlNames names, PddlTypes types) {
        this.names = names;
        typed = !types.declared().isEmpty();
    }

    /**
     * Turns any text into a comment. Line ends and other special characters are escaped, so the text cannot break out
     * of it.
     */
    public static String comment(String text) {
        return text.chars()
                .mapToObj(unit -> unit >= ' ' && unit <= '~' ? Character.toString(unit) : "\\u%04x".formatted(unit))
                .collect(Collectors.joining("", "; ", ""))
                .stripTrailing();
    }

    /** An entry of a typed list. The type is written even if it is {@code object}, because VAL requires that. */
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
        return formula.accept(writer);
    }

    private String term(Term term) {
        return term.match(
                variable -> "?" + variable.name(), constant -> names.object(constant.name()), NumberTables::leftOver);
    }

    /** The effect of an action that costs one number or one quantity. */
    String increase(Statement.Cost cost) {
        String amount = cost.quantities().isEmpty()
                ? Long.toString(cost.number())
                : formula(cost.quantities().get(0));
        return "(increase (" + PddlNames.TOTAL_COST + ") " + amount + ")";
    }

    /** The entry of an initial state that gives a quantity its value. */
    String value(Expression.Atom quantity, long value) {
        return "(= " + formula(quantity) + " " + value + ")";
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

    private final class FormulaText implements Expression.ExpressionVisitor<String> {
        /** The head, and then the formula's terms or operands. */
        private String list(String head, Expression formula) {
            StringBuilder text = new StringBuilder("(").append(head);
            Expressions.terms(formula).forEach(term -> text.append(' ').append(term(term)));
            formula.operands().forEach(operand -> text.append(' ').append(operand.accept(this)));
            return text.append(')').toString();
        }

        @Override
        public String truth(Expression.Truth truth) {
            return list(truth.value() ? "and" : "or", truth);
        }

        @Override
        public String atom(Expression.Atom atom) {
            return list(names.predicate(atom.symbol()), atom);
        }

        @Override
        public String typeTest(Expression.TypeTest test) {
            return list(names.type(test.type()), test);
        }

        @Override
        public String equal(Expression.Equal equal) {
            return list("=", equal);
        }

        @Override
        public String comparison(Expression.NumberComparison comparison) {
            throw NormalForm.notNormal(comparison);
        }

        @Override
        public String not(Expression.Not not) {
            return list("not", not);
        }

        @Override
        public String and(Expression.And and) {
            return list("and", and);
        }

        @Override
        public String or(Expression.Or or) {
            return list("or", or);
        }

        @Override
        public String implies(Expression.Implies implies) {
            throw NormalForm.notNormal(implies);
        }

        @Override
        public String iff(Expression.Iff iff) {
            throw NormalForm.notNormal(iff);
        }

        @Override
        public String quantified(Expression.Quantified quantified) {
            String variable = typed("?" + quantified.variable(), quantified.type());
            return list((quantified.universal() ? "forall" : "exists") + " (" + variable + ")", quantified);
        }
    }
}
