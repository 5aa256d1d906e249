package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol;

/** Reads one {@code :action}. */
final class SchemaReader {
    private static final List<String> FIELDS = List.of(":parameters", ":precondition", ":effect");
    private static final Set<String> NUMERIC_EFFECTS =
            Set.of("increase", "decrease", "assign", "scale-up", "scale-down");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d{1,9})(?:\\.0*)?");

    private final Glossary glossary;
    private final List<Schema.SchemaEffect> effects = new ArrayList<>();
    private final List<Atom> quantities = new ArrayList<>();
    private long number;

    SchemaReader(Glossary glossary) {
        this.glossary = glossary;
    }

    Schema read(Sexp action, String name, ConditionReader outer, List<String> remarks) {
        Map<String, Sexp> fields = fields(action);
        Sexp nothing = Sexp.list(action.input(), action.span(), List.of());
        ConditionReader reader = outer.with(fields.getOrDefault(":parameters", nothing)
                .requireList("parameters in parentheses")
                .items());
        Expression precondition = reader.condition(fields.getOrDefault(":precondition", nothing));
        effect(fields.getOrDefault(":effect", nothing), reader, List.of(), Expression.TRUE);
        return new Schema(
                name, reader.variables(), precondition, effects, new Schema.Price(number, quantities), remarks);
    }

    private static Map<String, Sexp> fields(Sexp action) {
        Map<String, Sexp> fields = new HashMap<>();
        for (int index = 2; index < action.items().size(); index += 2) {
            Sexp field = action.item(index);
            if (":vars".equals(field.key())) {
                throw field.fault("':vars' cannot be imported; move its variables to ':parameters'");
            }
            if (":observe".equals(field.key())) {
                throw field.unsupported("sensing actions");
            }
            if (!FIELDS.contains(field.key())) {
                throw field.fault("expected ':parameters', ':precondition' or ':effect', but found " + field.quoted()
                        + (field.isList() ? "; join several parts with (and ...)" : ""));
            }
            if (index + 1 == action.items().size()
                    || FIELDS.contains(action.item(index + 1).key())) {
                throw field.fault("nothing follows " + field.quoted() + "; write () if it is empty");
            }
            if (fields.put(field.key(), action.item(index + 1)) != null) {
                throw field.fault("the action has " + field.quoted() + " twice");
            }
        }
        return fields;
    }

    private void effect(Sexp form, ConditionReader reader, List<Symbol.Parameter> variables, Expression condition) {
        if (form.requireList("an effect in parentheses").items().isEmpty()) {
            return;
        }
        switch (form.head()) {
            case "and" -> form.rest().forEach(part -> effect(part, reader, variables, condition));
            case "forall" -> {
                form.requireSize(3, "(forall (VARIABLES) EFFECT)");
                ConditionReader inner = reader.with(
                        form.item(1).requireList("variables in parentheses").items());
                List<Symbol.Parameter> all = Stream.concat(variables.stream(), inner.variables().stream())
                        .toList();
                effect(form.item(2), inner, all, condition);
            }
            case "when" -> {
                Expression added = reader.condition(
                        form.requireSize(3, "(when CONDITION EFFECT)").item(1));
                effect(form.item(2), reader, variables, Expressions.and(List.of(condition, added)));
            }
            case "not" -> literal(form.requireSize(2, "(not ATOM)").item(1), false, reader, variables, condition);
            default -> {
                if (NUMERIC_EFFECTS.contains(form.head())
                        && form.rest().stream().anyMatch(Sexp::isList)) {
                    increase(form, reader, variables.isEmpty() && condition.equals(Expression.TRUE));
                } else {
                    literal(form, true, reader, variables, condition);
                }
            }
        }
    }

    private void literal(
            Sexp form,
            boolean positive,
            ConditionReader reader,
            List<Symbol.Parameter> variables,
            Expression condition) {
        Atom atom = reader.atom(form);
        if (glossary.defined.contains(atom.symbol())) {
            throw form.fault(form.item(0).quoted() + " is a derived predicate, so no effect can change it");
        }
        effects.add(new Schema.SchemaEffect(variables, condition, new Literal(atom, positive)));
    }

    private void increase(Sexp form, ConditionReader reader, boolean unconditional) {
        if (!"increase".equals(form.head())
                || !Glossary.TOTAL_COST.equals(form.item(1).head())) {
            throw form.unsupported("numeric fluents");
        }
        if (!unconditional) {
            throw form.fault(
                    "a cost inside 'when' or 'forall' cannot be imported: a cost in CCP is the same in every state");
        }
        cost(form.requireSize(3, "(increase (total-cost) COST)").item(2), reader);
    }

    private void cost(Sexp amount, ConditionReader reader) {
        if (!amount.isList()) {
            number += wholeNumber(amount);
        } else if ("+".equals(amount.head())) {
            amount.rest().forEach(summand -> cost(summand, reader));
        } else if (Set.of("-", "*", "/", Glossary.TOTAL_COST).contains(amount.head())) {
            throw amount.fault(
                    "this cost cannot be imported: a cost is a number, a static function, or a sum of these");
        } else {
            quantities.add(reader.quantity(amount));
        }
    }

    static long wholeNumber(Sexp word) {
        Matcher digits = WHOLE_NUMBER.matcher(word.word());
        if (!digits.matches()) {
            throw word.unexpected("a cost, which is a whole number from 0 to 999,999,999");
        }
        return Long.parseLong(digits.group(1));
    }
}
