package org.ccp.dsl.ide.tree;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ccp.compiler.control.Cancellation;

/** Which rows are open. It outlives the trees that it is applied to, and is thread-safe. */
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
     * Loads all that shows below a node, which may run the solver.
     *
     * @param inSight the ids of rows that must not vanish into a closed range
     */
    public void unfold(Node node, Set<String> inSight, Cancellation cancellation) {
        for (Node child : node.load(cancellation)) {
            cancellation.check();
            if (!inSight.isEmpty() && child.spansAny(inSight)) {
                setOpen(child, true);
            }
            if (isOpen(child)) {
                // A row that opened because it came first stays open when another is put before it.
                open.putIfAbsent(child.id(), true);
                unfold(child, inSight, cancellation);
            }
        }
    }
}
