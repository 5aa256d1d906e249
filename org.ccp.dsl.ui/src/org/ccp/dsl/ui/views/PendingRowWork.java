package org.ccp.dsl.ui.views;

import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.tree.Folds;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.PendingRows;

/** Finishes a tree's drafts one by one, in a job of their own, so that no other row waits for them. */
final class PendingRowWork {
    private final ViewWork work = new ViewWork();
    private final Runnable onReplaced;

    /** @param onReplaced called on the UI thread when a draft has left the tree */
    PendingRowWork(Runnable onReplaced) {

        this.onReplaced = onReplaced;
    }

    /** Takes up the next draft, unless one is under way. */
    void resume(PendingRows drafts, Node root, Folds folds) {
        if (!work.isRunning()) {
            PendingRows.next(root, folds)
                    .ifPresent(node -> work.start(
                            cancellation -> PendingRows.make(node, cancellation),
                            row -> {
                                drafts.finish(node, row);
                                onReplaced.run();
                            },
                            status -> abandon(node, status)));
        }
    }

    void cancel() {
        work.cancel();
    }

    private void abandon(Node node, LiveState.Status status) {
        PendingRows.abandon(
                node,
                switch (status) {
                    case CANCELLED -> "deriving it was cancelled";
                    case OUT_OF_TIME -> "deriving it ran out of time";
                    default -> "deriving it failed; the Error Log has the details";
                });
        onReplaced.run();
    }
}
