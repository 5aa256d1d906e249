package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.syntax.Names;

/** Reads PDDL conditions within one scope of variables. Immutable. */
final class ConditionReader {
    private static final Set<String> ORDERS = Set.of("<", "<=", ">", ">=");
    private static final Pattern NUMBER_AFTER_HYPHEN = Pattern.compile("-(\\d+)$");

    private final Glossary glossary;
    private final ObjectTable objects;
    private final BiConsumer<Sexp, Use> onArgument;
    private final Map<String, Symbol.Parameter> scope;
    private final List<Symbol.Parameter> newest;

    /** An argument in a position of a relation, with the type of the variable or the types that list the object. */
    record Use(ReadRelation relation, int position, Term term, Set<String> types) {}

    /** @param onArgument hears of each argument, so that it can judge the type */
    ConditionReader(Glossary glossary, ObjectTable objects, BiConsumer<Sexp, Use> onArgument) {
        this(glossary, objects, onArgument, Map.of(), List.of());
    }

    private ConditionReader(
            Glossary glossary,
            ObjectTable objects,
            BiConsumer<Sexp, Use> onArgument,
            Map<String, Symbol.Parameter> scope,
            List<Symbol.Parameter> newest) {
        this.glossary = glossary;
        this.objects = objects;
        this.onArgument = onArgument;
        this.scope = scope;
        this.newest = newest;
    }

    /** A reader that also knows these variables. None of them gets the name of an object or of an outer variable. */
    ConditionReader with(List<Sexp> typedVariables) {
        Map<String, Symbol.Parameter> inner = new HashMap<>(scope);
        Set<String> taken = scope.values().stream().map(Symbol.Parameter::name).collect(Collectors.toSet());
        Map<String, Symbol.Parameter> added = new LinkedHashMap<>();
        for (TypedName variable : TypedName.variables(typedVariables)) {
            String name = Variables.unused(
                    variableName(variable.name()), free -> !objects.all().contains(free) && taken.add(free));
            Symbol.Parameter parameter = new Symbol.Parameter(name, glossary.range(variable));
            if (added.put(variable.name().key(), parameter) != null) {
                throw variable.name().fault("the variable " + variable.name().quoted() + " is declared twice");
            }
            // A hidden variable stays in the scope under a key that no text can have, so that its name stays taken.
            Optional.ofNullable(inner.put(variable.name().key(), parameter))
                    .ifPresent(hidden -> inner.put(" " + hidden.name(), hidden));
        }
        if (inner.size() > Limits.NESTING) {
            throw typedVariables.get(0).fault("the variables here are past the limit of " + Limits.NESTING);
        }
        return new ConditionReader(glossary, objects, onArgument, inner, List.copyOf(added.values()));
    }

    /** The name without its question mark. One such as {@code n-1} would look like a subtraction. */
    static String variableName(Sexp variable) {
        String name = NameTable.legal(variable.word().substring(1));
        return Names.isNumber(name)
                ? "x" + name
                : NameTable.legalSymbol(NUMBER_AFTER_HYPHEN.matcher(name).replaceFirst("_$1"));
    }

    /** The variables that the last call of {@link #with} added. */
    List<Symbol.Parameter> variables() {
        return newest;
    }

    Expression condition(Sexp form) {
        if (form.requireList("a condition in parentheses").items().isEmpty()) {
            return Expression.TRUE;
        }
        return switch (form.head()) {
            case "and" -> Expressions.and(conditions(form.rest()));
            case "or" -> Expressions.or(conditions(form.rest()));
            case "not" -> Expressions.not(
                    condition(form.requireSize(2, "(not CONDITION)").item(1)));
            case "imply" -> Expressions.implies(
                    condition(form.requireSize(3, "(imply CONDITION CONDITION)").item(1)), condition(form.item(2)));
            case "forall", "exists" -> quantified(form);
            case "=" -> equality(form.requireSize(3, "(= TERM TERM)"));
            default -> atomOrTypeTest(form);
        };
    }

    private List<Expression> conditions(List<Sexp> forms) {
        List<Expression> all = new ArrayList<>();
        for (Sexp form : forms) {
            all.add(condition(form));
        }
        return all;
    }

    private Expression quantified(Sexp form) {
        form.requireSize(3, "(" + form.head() + " (VARIABLES) CONDITION)");
        ConditionReader inner =
                with(form.item(1).requireList("variables in parentheses").items());
        return Variables.quantify("forall".equals(form.head()), inner.variables(), inner.condition(form.item(2)));
    }

    private Expression equality(Sexp form) {
        if (form.item(1).isList() || form.item(2).isList()) {
            throw form.unsupported("numeric fluents");
        }
        return new Expression.Equal(term(form.item(1)), term(form.item(2)));
    }

    /** Planners let a type stand as a predicate. */
    Expression atomOrTypeTest(Sexp form) {
        return glossary.types.containsKey(form.head()) && !glossary.predicates.containsKey(form.head())
                ? new Expression.TypeTest(
                        glossary.type(form.item(0)), term(arguments(form, 1).get(0)))
                : atom(form);
    }

    Atom atom(Sexp form) {
        Sexp name = form.name("a predicate");
        if (!glossary.predicates.containsKey(name.key())) {
            if (ORDERS.contains(name.key())) {
                throw form.unsupported("numeric fluents");
            }
            throw switch (name.key()) {
                case "preference" -> name.unsupported("preferences");
                case "oneof", "unknown" -> name.unsupported("uncertainty with " + name.quoted());
                case "probabilistic" -> name.unsupported("probabilities");
                case "and", "or", "not", "imply", "exists", "forall", "when", "=" -> form.unexpected("an atom");
                default -> Glossary.undeclared("predicate", name, glossary.predicates.keySet());
            };
        }
        return application(glossary.predicates.get(name.key()), form);
    }

    Atom quantity(Sexp form) {
        Sexp name = form.name("a function");
        if (!glossary.functions.containsKey(name.key())) {
            throw Glossary.undeclared("function", name, glossary.functions.keySet());
        }
        return application(glossary.functions.get(name.key()), form);
    }

    private Atom application(ReadRelation relation, Sexp form) {
        List<Term> terms = new ArrayList<>();
        for (Sexp argument : arguments(form, relation.parameters().size())) {
            Term term = term(argument);
            Set<String> types =
                    argument.isVariable() ? Set.of(scope.get(argument.key()).type()) : objects.typesOf(term.text());
            onArgument.accept(argument, new Use(relation, terms.size(), term, types));
            terms.add(term);
        }
        return new Atom(relation.name(), terms);
    }

    private static List<Sexp> arguments(Sexp form, int wanted) {
        if (form.rest().size() != wanted) {
            throw form.fault(form.item(0).quoted() + " takes " + wanted + (wanted == 1 ? " argument" : " arguments")
                    + ", but has " + form.rest().size() + " here");
        }
        return form.rest();
    }

    private Term term(Sexp word) {
        if (word.isVariable()) {
            if (!scope.containsKey(word.key())) {
                throw word.fault("the variable " + word.quoted() + " is neither a parameter nor bound by a quantifier");
            }
            return new Term.Variable(scope.get(word.key()).name());
        }
        word.requireName("an object or a variable");
        return new Term.Constant(objects.find(word.key())
                .orElseThrow(() -> scope.containsKey("?" + word.key())
                        ? word.fault("the object " + word.quoted() + " is not declared; did you mean '?" + word.word()
                                + "'?")
                        : Glossary.undeclared("object", word, objects.keys())));
    }
}
