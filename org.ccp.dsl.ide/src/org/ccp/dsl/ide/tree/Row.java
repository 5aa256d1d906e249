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

    /** The name of the action that the row is about, if the rows above it do not say so. */
    default Optional<String> actionName() {
        return Optional.empty();
    }

    /** The name of the fluent that the row is about. The label of a row for an atom starts with it. */
    default Optional<String> fluentName() {
        return switch (kind()) {
            case ADD, DELETE, FLUENT -> Optional.of(label().split("\\(", 2)[0]);
            default -> Optional.empty();
        };
    }

    default Origin origin() {
        return Origin.NONE;
    }

    /** The row's place in the analyzed text. If it has none, the place of its parent is used. */
    default Optional<Span> source() {
        return Optional.empty();
    }

    /** Like {@link #source()}, but may run the solver to find the place. */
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

    /**
     * The children to copy to the clipboard. Rows that give reasons are left out, since making them for a whole action
     * would take too long.
     */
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
