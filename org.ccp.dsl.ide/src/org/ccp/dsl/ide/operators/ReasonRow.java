package org.ccp.dsl.ide.operators;

import java.util.List;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;

/** A row whose reasons are worked out when it opens. */
record ReasonRow(
        RowKind kind,
        String label,
        String detail,
        String note,
        boolean startsOpen,
        Function<Cancellation, List<Row>> reasons)
        implements Row {
    static Row why(boolean startsOpen, Function<Cancellation, List<Row>> reasons) {
        return new ReasonRow(RowKind.WHY, "Why", "", "", startsOpen, reasons);
    }

    @Override
    public boolean hasChildren() {
        return true;
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return reasons.apply(cancellation);
    }
}
