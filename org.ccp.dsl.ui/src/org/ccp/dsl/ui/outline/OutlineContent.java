package org.ccp.dsl.ui.outline;

import java.util.List;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The tree of the latest outline. Nodes are compared by id, so expansion and selection outlast an edit. */
final class OutlineContent implements ITreeContentProvider, IElementComparer {
    private Outline outline = new Outline(List.of());

    Outline outline() {
        return outline;
    }

    void setOutline(Outline outline) {
        this.outline = outline;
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
        return outline.roots().stream()
                .filter(root -> root.children().contains(element))
                .findFirst()
                .orElse(null);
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
