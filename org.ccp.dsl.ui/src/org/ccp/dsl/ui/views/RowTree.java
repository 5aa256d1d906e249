package org.ccp.dsl.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.dsl.ide.tree.Folds;
import org.ccp.dsl.ide.tree.Node;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/**
 * A virtual tree of nodes. Items are filled when they come into sight, and are reused for the nodes of the next
 * listing, so that an edit moves nothing on the screen. JFace's lazy viewer is not used, because it remembers open
 * rows by their position and not by their identity.
 */
final class RowTree {
    private static final String WAS_OPEN = "wasOpen";

    /** GTK scrolls no further than the rows that it has laid out, and lays out new ones only when it next draws. */
    private static final int LAYOUT_MILLISECONDS = 100;

    private final Tree tree;
    private final RowLook look;
    private final Runnable onUnloaded;
    private Node root;
    private Folds folds = new Folds();
    private boolean stale;

    /** The id of a row that is to come to the top. The tree can scroll that far only once its children are loaded. */
    private Optional<String> rising = Optional.empty();

    /** Where the user is in a tree, by the ids of nodes. */
    record TreePosition(Set<String> selected, Optional<String> top, Set<String> inSight) {
        static final TreePosition START = new TreePosition(Set.of(), Optional.empty(), Set.of());
    }

    /** @param onUnloaded called when an open node's children have yet to be loaded */
    RowTree(Composite parent, Runnable onUnloaded) {
        this.onUnloaded = onUnloaded;
        tree = new Tree(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        look = new RowLook(tree);
        tree.addListener(SWT.SetData, event -> fillOnDemand((TreeItem) event.item, event.index));
        tree.addListener(SWT.Expand, event -> toggled((TreeItem) event.item, true));
        tree.addListener(SWT.Collapse, event -> toggled((TreeItem) event.item, false));
    }

    Tree control() {
        return tree;
    }

    void clear() {
        root = null;
        rising = Optional.empty();
        tree.removeAll();
        look.forgetWidth();
    }

    /**
     * Shows a loaded root. It restores the selection and scrolling of {@code place}, as far as those rows still exist.
     */
    void show(Node newRoot, Folds newFolds, TreePosition place) {
        root = newRoot;
        folds = newFolds;
        Map<String, TreeItem> marked = new HashMap<>();
        update(
                null,
                root,
                id -> place.selected().contains(id) || id.equals(place.top().orElse(null)),
                marked);
        if (!idsOf(selection().stream()).equals(place.selected())) {
            // Not setSelection, which scrolls.
            tree.deselectAll();
            place.selected().stream().map(marked::get).filter(Objects::nonNull).forEach(tree::select);
        }
        place.top().map(marked::get).filter(top -> top != tree.getTopItem()).ifPresent(tree::setTopItem);
        rising.map(marked::get).ifPresentOrElse(this::raise, () -> rising = Optional.empty());
        // Notes may have changed where nothing else has.
        tree.redraw();
    }

    private void raise(TreeItem item) {
        tree.getDisplay().timerExec(LAYOUT_MILLISECONDS, () -> {
            if (!item.isDisposed() && List.of(tree.getSelection()).contains(item)) {
                tree.setTopItem(item);
            }
        });
        rising = Optional.of(nodeOf(item))
                .filter(node -> node.children().isEmpty())
                .map(Node::id);
    }

    void setStale(boolean value) {
        if (stale != value) {
            stale = value;
            filledItems().forEach(item -> look.apply(item, nodeOf(item).row(), stale));
        }
    }

    TreePosition place() {
        List<Node> selected = selection();
        TreeItem first = root == null ? null : tree.getTopItem();
        // If the tree is scrolled to the very top, remember no top row. It then stays at the top, and the user sees
        // rows that are inserted there.
        Optional<Node> top = Optional.ofNullable(first)
                .filter(item -> item != tree.getItem(0))
                .map(RowTree::nodeOf);
        Stream<Node> watched = Stream.concat(selected.stream(), top.stream()).flatMap(Node::lineage);
        Stream<Node> open = filledItems().stream().filter(TreeItem::getExpanded).map(RowTree::nodeOf);
        return new TreePosition(idsOf(selected.stream()), top.map(Node::id), idsOf(Stream.concat(watched, open)));
    }

    List<Node> selection() {
        return Stream.of(tree.getSelection())
                .map(RowTree::filled)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Opens, selects and scrolls to the top row with a key, unless the selection is within that row already. */
    void reveal(String key) {
        List<Node> tops = root == null ? List.of() : root.children().orElseThrow();
        for (int i = 0; i < tops.size(); i++) {
            Node node = tops.get(i);
            if (node.row().key().equals(key)
                    && selection().stream().flatMap(Node::lineage).noneMatch(node::equals)) {
                folds.setOpen(node, true);
                show(root, folds, new TreePosition(Set.of(node.id()), Optional.of(node.id()), Set.of()));
                tree.setSelection(tree.getItem(i));
                raise(tree.getItem(i));
            }
        }
    }

    void toggle(Node node) {
        folds.setOpen(node, !folds.isOpen(node));
        show(root, folds, place());
    }

    void collapseAll() {
        if (root != null) {
            root.children().orElseThrow().forEach(node -> folds.setOpen(node, false));
            show(root, folds, TreePosition.START);
        }
    }

    private void toggled(TreeItem item, boolean open) {
        Node node = filled(item);
        if (node == null) {
            return;
        }
        folds.setOpen(node, open);
        item.setData(WAS_OPEN, true);
        if (open) {
            // The items below can be opened only once this one is.
            tree.getDisplay().asyncExec(() -> {
                if (!item.isDisposed() && nodeOf(item) == node && folds.isOpen(node)) {
                    update(item, node, id -> false, new HashMap<>());
                }
            });
        }
    }

    /** Brings the items below a parent in line with its node. Those that were never in sight stay empty. */
    private void update(TreeItem parent, Node node, Predicate<String> wanted, Map<String, TreeItem> marked) {
        List<Node> children = node.children().orElse(null);
        if (parent != null) {
            parent.setData(WAS_OPEN, true);
        }
        if (children == null) {
            parent.setItemCount(1);
            fill(parent.getItem(0), null);
            parent.setExpanded(true);
            onUnloaded.run();
            return;
        }
        if (parent == null) {
            tree.setItemCount(children.size());
        } else {
            parent.setItemCount(children.size());
            parent.setExpanded(true);
        }
        for (int i = 0; i < children.size(); i++) {
            Node child = children.get(i);
            TreeItem item = parent == null ? tree.getItem(i) : parent.getItem(i);
            boolean open = folds.isOpen(child);
            boolean mark = wanted.test(child.id());
            // The first item is filled at once: GTK can crash if a tree gets its first image while it is drawn.
            if ((open || mark || i == 0 || item.getData() != null) && nodeOf(item) != child) {
                fill(item, child);
            }
            if (mark) {
                marked.put(child.id(), item);
            }
            if (open) {
                update(item, child, wanted, marked);
            } else if (item.getData(WAS_OPEN) != null) {
                item.setExpanded(false);
            }
        }
    }

    private void fillOnDemand(TreeItem item, int index) {
        Node parent = item.getParentItem() == null ? root : nodeOf(item.getParentItem());
        fill(
                item,
                Optional.ofNullable(parent)
                        .flatMap(Node::children)
                        .filter(children -> index < children.size())
                        .map(children -> children.get(index))
                        .orElse(null));
    }

    /**
     * Fills an item from its node. If the node is null, the item becomes a placeholder for children that are being
     * loaded.
     */
    private void fill(TreeItem item, Node node) {
        Row row = node == null ? new TextRow(RowKind.HEADING, "\u2026", "", "") : node.row();
        item.setData(node == null ? row : node);
        look.apply(item, row, stale);
        if (node == null || !folds.isOpen(node)) {
            // If the item is being reused, its old children belong to another node, so remove them.
            if (item.getData(WAS_OPEN) != null) {
                item.setData(WAS_OPEN, null);
                item.setExpanded(false);
                item.setItemCount(0);
            }
            int count = row.hasChildren() ? 1 : 0;
            if (item.getItemCount() != count) {
                item.setItemCount(count);
            }
        }
    }

    private List<TreeItem> filledItems() {
        List<TreeItem> items = new ArrayList<>();
        collectFilled(tree.getItems(), items);
        return items;
    }

    private static void collectFilled(TreeItem[] siblings, List<TreeItem> items) {
        for (TreeItem item : siblings) {
            if (nodeOf(item) != null) {
                items.add(item);
                if (item.getExpanded()) {
                    collectFilled(item.getItems(), items);
                }
            }
        }
    }

    /** The node of an item that may never have been in sight. Asking for its text fills it. */
    private static Node filled(TreeItem item) {
        item.getText();
        return nodeOf(item);
    }

    private static Node nodeOf(TreeItem item) {
        return item.getData() instanceof Node node ? node : null;
    }

    private static Set<String> idsOf(Stream<Node> nodes) {
        return nodes.map(Node::id).collect(Collectors.toSet());
    }
}
