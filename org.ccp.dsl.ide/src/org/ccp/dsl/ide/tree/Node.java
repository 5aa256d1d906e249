package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;

/**
 * A row in its place in a tree. A background job {@linkplain #load loads} its children, and a view only reads them.
 */
public final class Node {
    private static final String SEPARATOR = "\n";

    private final Node parent;
    private final Row row;
    private final String id;
    private volatile List<Node> children;

    private Node(Node parent, Row row) {
        this.parent = parent;
        this.row = row;
        id = parent == null ? "" : parent.idOf(row);
    }

    /** The hidden node above the given top rows. */
    public static Node root(List<Row> rows) {
        return root(new Heading("", "", true, rows));
    }

    /** The node of a hidden row, whose children are the top rows. */
    public static Node root(Row hidden) {
        return new Node(null, hidden);
    }

    public Row row() {
        return row;
    }

    /**
     * Identifies the row across edits. It is the path of the keys from the root, with ranges left out, so it stays the
     * same when the row moves into another range.
     */
    public String id() {
        return id;
    }

    /** Empty until they are loaded. */
    public Optional<List<Node>> children() {
        return Optional.ofNullable(children);
    }

    /** This node and those above it, without the root. */
    public Stream<Node> lineage() {
        return Stream.iterate(this, node -> node.parent != null, node -> node.parent);
    }

    /** The place of this row, or of the nearest above it that has one. May run the solver. */
    public Optional<Span> source(Cancellation cancellation) {
        return lineage()
                .flatMap(node -> node.row.findSource(cancellation).stream())
                .findFirst();
    }

    List<Node> load(Cancellation cancellation) {
        if (children == null) {
            children = Range.split(row.children(cancellation), 0).stream()
                    .map(child -> new Node(this, child))
                    .toList();
        }
        return children;
    }

    /** Replaces this node, among its parent's children, with a new node for another row. */
    void replace(Row other) {
        synchronized (parent) {
            parent.children = parent.children.stream()
                    .map(sibling -> sibling == this ? new Node(parent, other) : sibling)
                    .toList();
        }
    }

    /** Whether this is a range with one of the given rows in it. */
    boolean spansAny(Set<String> ids) {
        return row instanceof Range range && range.rows().stream().anyMatch(member -> ids.contains(idOf(member)));
    }

    private String idOf(Row child) {
        return row instanceof Range ? parent.idOf(child) : id + SEPARATOR + child.key();
    }
}
