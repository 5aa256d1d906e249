package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;

/** A row whose children are made when it opens. */
public record LazyRow(
        RowKind kind,
        String label,
        String detail,
        String note,
        Optional<Span> source,
        boolean startsOpen,
        Function<Cancellation, List<Row>> rows)
        implements Row {
    /** A row that holds the reasons for its parent. */
    public static Row why(boolean startsOpen, Function<Cancellation, List<Row>> reasons) {
        return new LazyRow(RowKind.WHY, "Why", "", "", Optional.empty(), startsOpen, reasons);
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
