package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;

/**
 * Finishes the {@link PendingRow}s of one document's trees. It remembers the finished rows and shows them in the next tree
 * until their successors are ready, so that an edit moves nothing. Thread-safe.
 */
public final class PendingRows {
    private final Map<String, Row> finished = new ConcurrentHashMap<>();

    /** The first draft that no closed row hides. */
    public static Optional<Node> next(Node root, Folds folds) {
        return unfolded(root, folds).findFirst();
    }

    /** Lets the drafts that no closed row hides show what was last finished in their place. */
    public void fillIn(Node root, Folds folds) {
        for (Node node : unfolded(root, folds).toList()) {
            PendingRow draft = (PendingRow) node.row();
            Row earlier = finished.get(node.id());
            if (earlier != null && earlier != draft.shown()) {
                node.replace(new PendingRow(earlier, draft.work()));
            }
        }
    }

    /** Does a draft's work, which may take long. */
    public static Row make(Node node, Cancellation cancellation) {
        return ((PendingRow) node.row()).work().apply(cancellation);
    }

    /** Puts what was made of a draft in its place. */
    public void finish(Node node, Row row) {
        finished.put(node.id(), row);
        node.replace(row);
    }

    /** Puts the reason why a draft was not finished in its place. */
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
