package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;

/**
 * Finishes the {@link PendingRow}s in the trees of one document. It remembers the finished rows, and after an edit
 * shows them until the new ones are ready. So an edit makes nothing jump on the screen. Thread-safe.
 */
public final class PendingRows {
    private final Map<String, Row> finished = new ConcurrentHashMap<>();

    /** The first pending row that is not hidden under a closed row. */
    public static Optional<Node> next(Node root, Folds folds) {
        return unfolded(root, folds).findFirst();
    }

    /** Makes each visible pending row show, for the time being, the row that was last finished in its place. */
    public void fillIn(Node root, Folds folds) {
        for (Node node : unfolded(root, folds).toList()) {
            PendingRow pending = (PendingRow) node.row();
            Row earlier = finished.get(node.id());
            if (earlier != null && earlier != pending.shown()) {
                node.replace(new PendingRow(earlier, pending.work()));
            }
        }
    }

    /** Does the work of a pending row, which may take long. */
    public static Row make(Node node, Cancellation cancellation) {
        return ((PendingRow) node.row()).work().apply(cancellation);
    }

    /** Replaces a pending row with its finished row, and remembers that for the next tree. */
    public void finish(Node node, Row row) {
        finished.put(node.id(), row);
        node.replace(row);
    }

    /** Replaces a pending row with a row that says why it could not be finished. */
    public static void abandon(Node node, String reason) {
        node.replace(new TextRow(node.row().kind(), node.row().key(), "", reason));
    }

    private static Stream<Node> unfolded(Node node, Folds folds) {
        return node.children().orElse(List.of()).stream().flatMap(child -> {
            if (child.row() instanceof PendingRow) {
                return Stream.of(child);
            }
            return folds.isOpen(child) ? unfolded(child, folds) : Stream.empty();
        });
    }
}
