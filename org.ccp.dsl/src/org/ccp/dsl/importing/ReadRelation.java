package org.ccp.dsl.importing;

import java.util.List;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * A predicate or a function of the domain, by its {@code .ccp} name.
 *
 * @param remarks the comments that go with its declaration
 */
record ReadRelation(String name, List<Symbol.Parameter> parameters, boolean isQuantity, List<String> remarks) {
    String type(int position) {
        return parameters.get(position).type();
    }

    Atom pattern() {
        return pattern(name, parameters);
    }

    static Atom pattern(String name, List<Symbol.Parameter> parameters) {
        return new Atom(
                name,
                parameters.stream()
                        .<Term>map(each -> new Term.Variable(each.name()))
                        .toList());
    }
}
