package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;

/**
 * A placeholder for a row that takes long to make, so that the other rows need not wait for it. See
 * {@link PendingRows}.
 *
 * @param shown the row that is shown meanwhile; it has the same key as the finished row
 * @param work makes the finished row; that row may still be shown after an edit, so it must hold no spans
 */
public record PendingRow(Row shown, Function<Cancellation, Row> work) implements Row {
    @Override
    public RowKind kind() {
        return shown.kind();
    }

    @Override
    public String label() {
        return shown.label();
    }

    @Override
    public String key() {
        return shown.key();
    }

    @Override
    public String note() {
        return shown.hasChildren() ? "of an earlier text; deriving\u2026" : "deriving\u2026";
    }

    @Override
    public boolean hasChildren() {
        return shown.hasChildren();
    }

    @Override
    public boolean startsOpen() {
        return shown.startsOpen();
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return shown.children(cancellation);
    }

    /** Does the work at once, so that copying to the clipboard never gives the rows of an earlier text. */
    @Override
    public List<Row> contents(Cancellation cancellation) {
        return work.apply(cancellation).contents(cancellation);
    }
}
