package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;

/** A list whose rows are made when it opens. */
record Section(
        RowKind kind,
        String label,
        String note,
        Optional<Span> source,
        boolean startsOpen,
        Function<Cancellation, List<Row>> rows)
        implements Row {
    @Override
    public boolean hasChildren() {
        return true;
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return rows.apply(cancellation);
    }
}
