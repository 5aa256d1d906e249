package org.ccp.dsl.ide.operators;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;

/** An action. Its key is its name. */
record ActionRow(Symbol action, RowKind kind, String note, boolean startsOpen, Function<Cancellation, List<Row>> rows)
        implements Row {
    @Override
    public String label() {
        return action.pattern().toString();
    }

    @Override
    public String key() {
        return action.name();
    }

    @Override
    public Optional<String> actionName() {
        return Optional.of(action.name());
    }

    @Override
    public Optional<Span> source() {
        return Optional.of(action.span());
    }

    @Override
    public boolean hasChildren() {
        return true;
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return rows.apply(cancellation);
    }
}
