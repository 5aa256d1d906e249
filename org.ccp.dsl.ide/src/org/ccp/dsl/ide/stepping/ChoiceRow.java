package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;

/**
 * A row that the user can pick: an action, one of its outcomes, or a step to go to.
 *
 * @param chosenMoves the moves after picking this row; empty if one of the rows below has to be picked instead
 */
public record ChoiceRow(
        RowKind kind,
        String label,
        String note,
        Optional<Span> source,
        Optional<ChosenMoves> chosenMoves,
        Optional<Function<Cancellation, List<Row>>> below)
        implements Row {
    @Override
    public boolean hasChildren() {
        return below.isPresent();
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return below.map(rows -> rows.apply(cancellation)).orElse(List.of());
    }
}
