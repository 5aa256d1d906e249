package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;

/** One line of a view's tree. Immutable. All methods that take no cancellation are quick. */
public interface Row {
    RowKind kind();

    /** What the row is about. */
    String label();

    /** Tells the row from its siblings, and stays the same across edits. */
    default String key() {
        return label();
    }

    /** What is said about the label, such as a condition. */
    default String detail() {
        return "";
    }

    /** A remark for the reader, which is shown faintly. */
    default String note() {
        return "";
    }

    default Origin origin() {
        return Origin.NONE;
    }

    /** The place in the analyzed text. A row that has none stands for its parent's. */
    default Optional<Span> source() {
        return Optional.empty();
    }

    /** The place, even if it takes the solver to find it. */
    default Optional<Span> findSource(Cancellation cancellation) {
        return source();
    }

    default boolean hasChildren() {
        return false;
    }

    /** Whether the children show until the user hides them. */
    default boolean startsOpen() {
        return false;
    }

    /** May take long and run the solver. */
    default List<Row> children(Cancellation cancellation) {
        return List.of();
    }

    /** The children without those that give reasons, which are too costly to make for a whole action. */
    default List<Row> contents(Cancellation cancellation) {
        return children(cancellation).stream()
                .filter(child -> child.kind() != RowKind.WHY)
                .toList();
    }

    /** The label with its detail. */
    default String text() {
        return detail().isEmpty() ? label() : label() + " " + detail();
    }

    /** How an effect comes about. */
    enum Origin {
        /** The row is not an effect. */
        NONE,
        DIRECT,
        DERIVED
    }
}
