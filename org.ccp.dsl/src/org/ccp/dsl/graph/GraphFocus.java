package org.ccp.dsl.graph;

import java.util.Optional;
import org.ccp.compiler.model.Symbol;

/**
 * What the user has selected: an action, a fluent or static relation, or both, which is an effect of that action. It
 * holds names, so it outlasts an edit.
 */
public record GraphFocus(Optional<String> action, Optional<String> relation) {
    public static final GraphFocus NONE = new GraphFocus(Optional.empty(), Optional.empty());

    public static GraphFocus on(Symbol symbol) {
        Optional<String> name = Optional.of(symbol.name());
        return symbol.isAction() ? new GraphFocus(name, Optional.empty()) : new GraphFocus(Optional.empty(), name);
    }
}
