package org.ccp.compiler.model;

import java.util.List;

/**
 * The declaration of a fluent, a static relation, a quantity or an action.
 *
 * @param inequalities between parameters, or between a parameter and an object
 * @param span the name in the declaration
 */
public record Symbol(Category kind, String name, List<Parameter> parameters, List<Inequality> inequalities, Span span) {
    public Symbol {
        parameters = List.copyOf(parameters);
        inequalities = List.copyOf(inequalities);
    }

    /** What a symbol stands for. */
    public enum Category {
        PRIMITIVE,
        COMPLEX,
        STATIC,
        ACTION,
        /** A static number, which only a cost may use. */
        QUANTITY
    }

    /** A parameter and the name of its type. */
    public record Parameter(String name, String type) {}

    /** A pair of terms that differ in every legal instance. */
    public record Inequality(Term left, Term right) {}

    public boolean isFluent() {
        return kind == Category.PRIMITIVE || kind == Category.COMPLEX;
    }

    /** Actions have a name space of their own. */
    public boolean isAction() {
        return kind == Category.ACTION;
    }

    public int arity() {
        return parameters.size();
    }

    /** The symbol applied to its own parameters. */
    public Expression.Atom pattern() {
        return new Expression.Atom(
                name,
                parameters.stream().<Term>map(p -> new Term.Variable(p.name())).toList());
    }
}
