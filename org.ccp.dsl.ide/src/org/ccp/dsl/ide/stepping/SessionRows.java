package org.ccp.dsl.ide.stepping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.ide.operators.Origins;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.narration.Counts;

/** A session's goal, steps and state, as rows. */
final class SessionRows {
    private final Session session;
    private final Filter filter;
    private final Origins origins;

    SessionRows(Session session, Filter filter) {
        this.session = session;
        this.filter = filter;
        origins = new Origins(session.analysis());
    }

    List<Row> sections(Cancellation cancellation) {
        return List.of(
                goal(),
                steps(),
                new ActionRows(session, filter).section(cancellation),
                state(cancellation),
                new BlockedRows(session, filter).section());
    }

    String summary() {
        String goal = goalHolds() ? "The goal holds" : "The goal does not hold";
        String when = session.position() == 0
                ? " at the start."
                : " after " + Counts.of(session.position(), "step") + cost(session.position(), ", at a cost of ") + ".";
        return session.stop()
                        .map(stop -> "Step " + (session.reach() + 1) + ", "
                                + session.chosenMoves()
                                        .moves()
                                        .get(session.reach())
                                        .instance() + ", does not apply: "
                                + stop.reason() + ". ")
                        .orElse("")
                + goal
                + when;
    }

    /** The cost of the first moves after some words. Empty if there are no moves or no costs. */
    private String cost(int moves, String words) {
        return session.costOf(moves)
                .filter(cost -> moves > 0)
                .map(cost -> words + cost)
                .orElse("");
    }

    private boolean goalHolds() {
        return session.state().holds(session.problem().goal());
    }

    private Row goal() {
        Optional<Span> source = Optional.of(session.problem().span());
        List<Expression> conjuncts = Expressions.conjuncts(session.problem().goal());
        List<Row> parts = (conjuncts.isEmpty() ? List.of(Expression.TRUE) : conjuncts)
                .stream()
                        .distinct()
                        .<Row>map(part -> new TextRow(
                                session.state().holds(part) ? RowKind.DONE : RowKind.PENDING,
                                ExpressionPrinter.PLAIN.print(part),
                                "",
                                "",
                                source))
                        .toList();
        long met = parts.stream().filter(part -> part.kind() == RowKind.DONE).count();
        String missed = parts.size() == 1 ? "not reached" : met + " of " + parts.size() + " parts reached";
        return goalHolds()
                ? new LazyRow(RowKind.DONE, "Goal", "", "reached", source, true, later -> parts)
                : new Heading("Goal", missed, true, parts);
    }

    private Row steps() {
        int ahead = session.reach() - session.position();
        String taken = session.position() == 0 ? "none taken" : session.position() + " taken";
        return new Heading(
                "Steps",
                taken
                        + cost(session.position(), " for a cost of ")
                        + (ahead == 0 ? "" : ", " + ahead + " ahead" + cost(session.reach(), " for a total of ")),
                true,
                IntStream.range(0, session.chosenMoves().moves().size())
                        .mapToObj(this::step)
                        .toList());
    }

    private Row step(int index) {
        Move move = session.chosenMoves().moves().get(index);
        String label = (index + 1) + ". " + move.instance();
        if (index >= session.reach()) {
            Stop stop = session.stop().orElseThrow();
            return index == session.reach()
                    ? new TextRow(RowKind.ERROR, label, "", stop.reason(), stop.source())
                    : new TextRow(RowKind.PENDING, label, "", "not reached");
        }
        MoveRows moveRows = moveRows(index);
        boolean done = index < session.position();
        boolean changes = !moveRows.before().equals(moveRows.after());
        return new ChoiceRow(
                done ? RowKind.DONE : RowKind.PENDING,
                label,
                session.withCost(
                        done ? moveRows.gist() : index == session.position() ? "next" : move.choiceText(),
                        move.instance()),
                Stop.action(session.analysis(), move.instance())
                        .map(action -> action.symbol().span()),
                Optional.of(session.chosenMoves().at(index + 1)),
                changes ? Optional.of(moveRows::rows) : Optional.empty());
    }

    private MoveRows moveRows(int index) {
        return new MoveRows(
                session.analysis(),
                origins,
                session.chosenMoves().moves().get(index).instance(),
                session.stateAfter(index),
                session.stateAfter(index + 1));
    }

    /**
     * The rows of the present state. What the last step changed comes first, so that it is seen however large the state
     * is.
     */
    private Row state(Cancellation cancellation) {
        int last = session.position() - 1;
        List<Row> rows = new ArrayList<>(last < 0 ? List.of() : moveRows(last).rows(cancellation));
        Set<Atom> before = new HashSet<>(session.stateAfter(Math.max(last, 0)).trueAtoms());
        Map<String, Symbol> symbols = session.analysis().description().orElseThrow().symbols().stream()
                .filter(symbol -> symbol.kind() != Symbol.Category.ACTION)
                .collect(Collectors.toMap(Symbol::name, symbol -> symbol));
        List<Atom> atoms = session.state().trueAtoms();
        atoms.stream().filter(before::contains).forEach(atom -> rows.add(unchanged(atom, symbols.get(atom.symbol()))));
        rows.removeIf(row -> !filter.matches(row.label()));
        long kept = rows.stream().filter(row -> row.kind() != RowKind.DELETE).count();
        return new Heading("State", StepListing.share(kept, atoms.size(), "true atom"), true, List.copyOf(rows));
    }

    private static Row unchanged(Atom atom, Symbol symbol) {
        RowKind kind =
                switch (symbol.kind()) {
                    case COMPLEX -> RowKind.DEFINITION;
                    case STATIC -> RowKind.FACTS;
                    default -> RowKind.FLUENT;
                };
        return new TextRow(kind, atom.toString(), "", "", Optional.of(symbol.span()));
    }
}
