package org.ccp.dsl.ide.tree;

import java.util.List;
import org.ccp.compiler.control.Cancellation;

/** A titled list. */
public record Heading(String label, String note, boolean startsOpen, List<Row> rows) implements Row {
    @Override
    public RowKind kind() {
        return RowKind.HEADING;
    }

    @Override
    public boolean hasChildren() {
        return !rows.isEmpty();
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return rows;
    }
}
