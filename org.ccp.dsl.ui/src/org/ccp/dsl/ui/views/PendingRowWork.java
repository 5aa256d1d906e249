package org.ccp.dsl.ui.views;

import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.tree.Folds;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.PendingRows;

/** Finishes a tree's pending rows one by one, in a job of their own, so that no other row waits for them. */
final class PendingRowWork {
    private final ViewWork work = new ViewWork();
    private final Runnable onReplaced;

    /** @param onReplaced called on the UI thread when a pending row has been replaced */
    PendingRowWork(Runnable onReplaced) {

        this.onReplaced = onReplaced;
    }

    /** Starts on the next pending row, unless one is being worked on already. */
    void resume(PendingRows pendingRows, Node root, Folds folds) {
        if (!work.isRunning()) {
            PendingRows.next(root, folds)
                    .ifPresent(node -> work.start(
                            cancellation -> PendingRows.make(node, cancellation),
                            row -> {
                                pendingRows.finish(node, row);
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
