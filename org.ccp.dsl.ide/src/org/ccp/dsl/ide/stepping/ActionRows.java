package org.ccp.dsl.ide.stepping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.narration.Counts;

/** The actions that apply in a session's state, and their outcomes. */
record ActionRows(Session session, Filter filter) {
    /**
     * If more instances than this apply, they are grouped under their actions, so that the state below them stays in
     * sight.
     */
    private static final int FEW = 12;

    Row section(Cancellation cancellation) {
        List<Atom> all = session.state().applicable(cancellation);
        List<Atom> kept = all.stream()
                .filter(instance -> filter.matches(instance.toString()))
                .toList();
        String hint = kept.isEmpty() ? "" : "; double-click one to apply it";
        String note = all.isEmpty() ? "none" : StepListing.share(kept.size(), all.size(), "instance") + hint;
        List<Row> rows = kept.size() <= FEW ? instances(kept, cancellation) : groups(kept, cancellation);
        return new Heading("Actions that apply", note, true, rows);
    }

    private List<Row> groups(List<Atom> instances, Cancellation cancellation) {
        Map<String, List<Atom>> byAction = instances.stream()
                .collect(Collectors.groupingBy(Atom::symbol, LinkedHashMap::new, Collectors.toList()));
        return byAction.values().stream()
                .map(group ->
                        group.size() == 1 ? instance(group.get(0), cancellation) : group(group, byAction.size() == 1))
                .toList();
    }

    private Row group(List<Atom> instances, boolean open) {
        Symbol action = action(instances.get(0)).symbol();
        return new LazyRow(
                RowKind.ACTION,
                action.pattern().toString(),
                "",
                Counts.of(instances.size(), "instance"),
                Optional.of(action.span()),
                open,
                later -> instances(instances, later));
    }

    private List<Row> instances(List<Atom> instances, Cancellation cancellation) {
        return instances.stream()
                .map(instance -> instance(instance, cancellation))
                .toList();
    }

    private Row instance(Atom instance, Cancellation cancellation) {
        cancellation.check();
        CompiledAction action = action(instance);
        Optional<Span> source = Optional.of(action.symbol().span());
        boolean open = !action.operator(instance).orElseThrow().indeterminate().isEmpty()
                && session.state().outcomes(instance, 2, cancellation).size() > 1;
        if (open) {
            return new ChoiceRow(
                    RowKind.INDETERMINATE,
                    instance.toString(),
                    session.withCost("has several outcomes; pick one", instance),
                    source,
                    Optional.empty(),
                    Optional.of(later -> outcomes(instance, source, later)));
        }
        return choice(instance.toString(), new Move(instance), source);
    }

    private List<Row> outcomes(Atom instance, Optional<Span> source, Cancellation cancellation) {
        List<WorldState> found = session.state().outcomes(instance, Session.MOST_OUTCOMES + 1, cancellation);
        List<Row> rows = new ArrayList<>();
        for (Move move : Move.toEach(
                instance, found.stream().limit(Session.MOST_OUTCOMES).toList())) {
            rows.add(choice(move.choiceText(), move, source));
        }
        if (found.size() > rows.size()) {
            rows.add(new TextRow(RowKind.REMARK, "there are more outcomes, which are not shown", "", ""));
        }
        return rows;
    }

    private Row choice(String label, Move move, Optional<Span> source) {
        List<Move> moves = session.chosenMoves().moves();
        boolean next = session.hasNext() && moves.get(session.position()).equals(move);
        return new ChoiceRow(
                RowKind.INSTANCE,
                label,
                session.withCost(next ? "next" : "", move.instance()),
                source,
                Optional.of(session.then(move)),
                Optional.empty());
    }

    private CompiledAction action(Atom instance) {
        return Stop.action(session.analysis(), instance).orElseThrow();
    }
}
