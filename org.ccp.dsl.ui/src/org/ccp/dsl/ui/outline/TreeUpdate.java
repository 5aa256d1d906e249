package org.ccp.dsl.ui.outline;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.eclipse.jface.viewers.TreeViewer;

/** Brings a tree from one outline to the next. It touches only what differs: refreshing thousands of rows takes seconds. */
final class TreeUpdate {
    /**
     * If more roots than this are added or removed, refreshing the whole tree is cheaper. If more groups than this are
     * new, they start collapsed.
     */
    private static final int MANY = 200;

    private TreeUpdate() {}

    /** The tree's content provider must already have the new roots. */
    static void apply(TreeViewer tree, List<OutlineNode> before, List<OutlineNode> after) {
        Map<String, OutlineNode> old = before.stream().collect(Collectors.toMap(OutlineNode::id, Function.identity()));
        Set<String> ids = after.stream().map(OutlineNode::id).collect(Collectors.toSet());
        List<String> keptBefore =
                before.stream().map(OutlineNode::id).filter(ids::contains).toList();
        List<String> keptAfter =
                after.stream().map(OutlineNode::id).filter(old::containsKey).toList();
        // If every root is removed, the viewer fills the tree again by itself, and patching would double the rows.
        if (!keptAfter.isEmpty()
                && keptBefore.equals(keptAfter)
                && Math.max(before.size(), after.size()) - keptAfter.size() <= MANY) {
            tree.remove(before.stream().filter(root -> !ids.contains(root.id())).toArray());
            patch(tree, old, after);
        } else {
            tree.refresh();
        }
        List<OutlineNode> newGroups = after.stream()
                .filter(root -> isGroup(root) && !isGroup(old.get(root.id())))
                .toList();
        if (newGroups.size() <= MANY) {
            newGroups.forEach(root -> tree.setExpandedState(root, true));
        }
    }

    private static void patch(TreeViewer tree, Map<String, OutlineNode> old, List<OutlineNode> after) {
        for (int index = 0; index < after.size(); index++) {
            OutlineNode root = after.get(index);
            if (!old.containsKey(root.id())) {
                tree.insert(tree.getInput(), root, index);
            } else if (!look(root).equals(look(old.get(root.id())))) {
                tree.refresh(root);
            }
        }
    }

    private static boolean isGroup(OutlineNode root) {
        return root != null && !root.children().isEmpty();
    }

    private static List<Object> look(OutlineNode node) {
        return List.of(
                node.kind(),
                node.label(),
                node.detail(),
                node.children().stream().map(TreeUpdate::look).toList());
    }
}
