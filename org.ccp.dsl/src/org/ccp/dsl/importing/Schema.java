package org.ccp.dsl.importing;

import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol;

/**
 * A PDDL action, with {@code .ccp} names.
 */
record Schema(
        String name,
        List<Symbol.Parameter> parameters,
        Expression precondition,
        List<SchemaEffect> effects,
        Price price,
        List<String> remarks) {
    /** A literal with the {@code forall}s and {@code when}s around it. */
    record SchemaEffect(List<Symbol.Parameter> variables, Expression condition, Literal literal) {}

    /** What the action adds to the total cost: the sum of a number and some quantities. */
    record Price(long number, List<Atom> quantities) {
        static final Price FREE = new Price(0, List.of());
    }

    Atom head() {
        return ReadRelation.pattern(name, parameters);
    }
}
