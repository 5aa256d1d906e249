package org.ccp.dsl.ide.tree;

import java.util.Optional;
import org.ccp.compiler.model.Span;

/** A row without children. */
public record TextRow(RowKind kind, String label, String detail, String note, Optional<Span> source) implements Row {
    public TextRow(RowKind kind, String label, String detail, String note) {
        this(kind, label, detail, note, Optional.empty());
    }
}
