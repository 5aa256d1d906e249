package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;

/**
 * Keeps the place of a row that takes too long to wait for. See {@link PendingRows}.
 *
 * @param shown what is seen meanwhile, which has the key of the finished row
 * @param work makes the finished row, which may outlive its text and so must hold no spans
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

    /** A copy is never of an earlier text. */
    @Override
    public List<Row> contents(Cancellation cancellation) {
        return work.apply(cancellation).contents(cancellation);
    }
}
