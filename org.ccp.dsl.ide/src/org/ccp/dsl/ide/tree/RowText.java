package org.ccp.dsl.ide.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;

/** Rows with all that is below them, as indented text for the clipboard. */
public final class RowText {
    static final int MOST_LINES = 200_000;

    private final List<String> lines = new ArrayList<>();
    private final Cancellation cancellation;

    private RowText(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /**
     * Writes the nodes with the rows below them, which may run the solver. A node that lies below another given node is
     * written only once. Reasons are included only directly below a given node.
     */
    public static String of(List<Node> nodes, Cancellation cancellation) {
        RowText text = new RowText(cancellation);
        Set<Node> all = Set.copyOf(nodes);
        boolean whole = nodes.stream()
                .filter(node -> node.lineage().skip(1).noneMatch(all::contains))
                .allMatch(node -> text.add(node.row(), ""));
        if (!whole) {
            text.lines.add("(Cut short here. 'ccp compile' writes all of it.)");
        }
        return String.join(System.lineSeparator(), text.lines);
    }

    /** Returns false if there was no room for all of it. */
    private boolean add(Row row, String indent) {
        cancellation.check();
        if (lines.size() == MOST_LINES) {
            return false;
        }
        if (row instanceof Range range) {
            return range.rows().stream().allMatch(member -> add(member, indent));
        }
        List<Row> below = indent.isEmpty() ? row.children(cancellation) : row.contents(cancellation);
        lines.add(indent + row.text() + (below.isEmpty() ? "" : ":"));
        return below.stream().allMatch(child -> add(child, indent + "  "));
    }
}
