package org.ccp.dsl.ide.stepping;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.operators.Origins;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.narration.Counts;

/** What one move did, as rows. */
record MoveRows(Analysis analysis, Origins origins, Atom instance, WorldState before, WorldState after) {
    private static final int MOST_ATOMS_IN_GIST = 4;

    /** The atoms that became true, and then those that became false. */
    static List<Literal> changes(WorldState before, WorldState after) {
        return Stream.concat(
                        onlyIn(after, before).map(atom -> new Literal(atom, true)),
                        onlyIn(before, after).map(atom -> new Literal(atom, false)))
                .toList();
    }

    private static Stream<Atom> onlyIn(WorldState state, WorldState other) {
        // Not Set.copyOf: it probes linearly, and takes seconds for atoms whose hash codes lie close together.
        Set<Atom> others = new HashSet<>(other.trueAtoms());
        return state.trueAtoms().stream().filter(atom -> !others.contains(atom));
    }

    String gist() {
        List<Literal> changes = changes(before, after);
        if (changes.size() > MOST_ATOMS_IN_GIST) {
            return Counts.of(changes.size(), "change");
        }
        return changes.isEmpty()
                ? "changes nothing"
                : changes.stream()
                        .map(change -> (change.positive() ? "+" : "\u2212") + change.atom())
                        .collect(Collectors.joining(", "));
    }

    List<Row> rows(Cancellation cancellation) {
        List<Literal> changes = changes(before, after);
        Set<Literal> direct =
                analysis.compilation().orElseThrow().explainer().directEffects(instance, before, changes, cancellation);
        return changes.stream()
                .<Row>map(change -> new ChangeRow(this, change, direct.contains(change)))
                .toList();
    }

    /** An atom that changed. Its children are the chain of causes that changed it in this move. */
    private record ChangeRow(MoveRows moveRows, Literal change, boolean direct) implements Row {
        @Override
        public RowKind kind() {
            return change.positive() ? RowKind.ADD : RowKind.DELETE;
        }

        @Override
        public String label() {
            return change.atom().toString();
        }

        @Override
        public Origin origin() {
            return direct ? Origin.DIRECT : Origin.DERIVED;
        }

        @Override
        public String note() {
            String derived = moveRows.origins.derivation(change.atom());
            return (change.positive() ? "added " : "removed ") + (direct ? "directly" : derived);
        }

        @Override
        public Optional<Span> findSource(Cancellation cancellation) {
            return children(cancellation).stream()
                    .flatMap(step -> step.source().stream())
                    .reduce((first, last) -> last);
        }

        @Override
        public boolean hasChildren() {
            return true;
        }

        @Override
        public List<Row> children(Cancellation cancellation) {
            return moveRows.origins.change(
                    moveRows.instance, moveRows.before, moveRows.after, change.atom(), cancellation);
        }

        @Override
        public List<Row> contents(Cancellation cancellation) {
            return List.of();
        }
    }
}
