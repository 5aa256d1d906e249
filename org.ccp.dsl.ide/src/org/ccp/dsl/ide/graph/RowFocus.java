package org.ccp.dsl.ide.graph;

import java.util.Optional;
import java.util.function.Function;
import org.ccp.dsl.graph.GraphFocus;
import org.ccp.dsl.ide.stepping.ChoiceRow;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.Row;

/** Finds the action and the fluent that a row of a view is about. */
public final class RowFocus {
    private RowFocus() {}

    /** The nearest rows above fill in what the row itself does not say. */
    public static GraphFocus of(Node node) {
        return new GraphFocus(nearest(node, RowFocus::action), nearest(node, Row::fluentName));
    }

    private static Optional<String> nearest(Node node, Function<Row, Optional<String>> name) {
        return node.lineage().flatMap(each -> name.apply(each.row()).stream()).findFirst();
    }

    /** A choice is about the last move that is done once it has been picked. */
    private static Optional<String> action(Row row) {
        return row instanceof ChoiceRow choice
                ? choice.chosenMoves().filter(chosen -> chosen.taken() > 0).map(chosen -> chosen.moves()
                        .get(chosen.taken() - 1)
                        .instance()
                        .symbol())
                : row.actionName();
    }
}
