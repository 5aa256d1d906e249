package org.ccp.dsl.ide.tree;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ccp.compiler.control.Cancellation;

/**
 * Remembers which rows are open. It goes by the ids of nodes, so it still applies after a tree is rebuilt.
 * Thread-safe.
 */
public final class Folds {
    private final Map<String, Boolean> open = new ConcurrentHashMap<>();

    public boolean isOpen(Node node) {
        return node.row().hasChildren()
                && open.getOrDefault(node.id(), node.row().startsOpen());
    }

    public void setOpen(Node node, boolean value) {
        open.put(node.id(), value);
    }

    /**
     * Loads the children of a node, and those of every open row below it. This may run the solver.
     *
     * @param inSight the ids of rows that must stay visible; a range that holds one of them is opened
     */
    public void unfold(Node node, Set<String> inSight, Cancellation cancellation) {
        for (Node child : node.load(cancellation)) {
            cancellation.check();
            if (!inSight.isEmpty() && child.spansAny(inSight)) {
                setOpen(child, true);
            }
            if (isOpen(child)) {
                // Record that the row is open. It may have opened only because it came first, and should stay open when
                // another row is put before it.
                open.putIfAbsent(child.id(), true);
                unfold(child, inSight, cancellation);
            }
        }
    }
}
