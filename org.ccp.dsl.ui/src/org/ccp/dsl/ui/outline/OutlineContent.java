package org.ccp.dsl.ui.outline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The tree of the latest outline. Nodes are compared by id, so expansion and selection outlast an edit. */
final class OutlineContent implements ITreeContentProvider, IElementComparer {
    private final Map<Object, OutlineNode> parents = new HashMap<>();
    private Outline outline = new Outline(List.of());

    Outline outline() {
        return outline;
    }

    void setOutline(Outline outline) {
        this.outline = outline;
        parents.clear();
        outline.roots().forEach(root -> root.children().forEach(child -> parents.put(child.id(), root)));
    }

    @Override
    public Object[] getElements(Object input) {
        return outline.roots().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return ((OutlineNode) parent).children().toArray();
    }

    @Override
    public Object getParent(Object element) {
        return parents.get(keyOf(element));
    }

    @Override
    public boolean hasChildren(Object element) {
        return !((OutlineNode) element).children().isEmpty();
    }

    @Override
    public boolean equals(Object one, Object other) {
        return keyOf(one).equals(keyOf(other));
    }

    @Override
    public int hashCode(Object element) {
        return keyOf(element).hashCode();
    }

    private static Object keyOf(Object element) {
        return element instanceof OutlineNode node ? node.id() : element;
    }
}
