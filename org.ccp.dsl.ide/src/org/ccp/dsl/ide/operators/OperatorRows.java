package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.EffectCondition;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;

/** The lists of one operator, as rows. */
final class OperatorRows {
    private final Origins origins;
    private final Operator operator;
    private final Set<Atom> direct;

    OperatorRows(Origins origins, CompiledAction action, Operator operator) {
        this.origins = origins;
        this.operator = operator;
        direct = action.directlyAffected(operator.instance());
    }

    /** Each list that has a line which passes the filter. */
    List<Row> lists(Filter filter) {
        List<Row> lists = preconditions(filter);
        addList(lists, "Add list", "", operator.add().stream().map(atom -> effect(RowKind.ADD, atom, "")), filter);
        addList(
                lists,
                "Delete list",
                "",
                operator.delete().stream().map(atom -> effect(RowKind.DELETE, atom, "")),
                filter);
        addList(
                lists,
                "Conditional effects",
                "conditions are on the state before",
                operator.conditional().stream().map(this::conditional),
                filter);
        addList(
                lists,
                "Indeterminate effects",
                "the state before does not settle them",
                operator.indeterminate().stream().map(effect -> indeterminate(effect)),
                filter);
        return lists;
    }

    List<Row> preconditions(Filter filter) {
        List<Row> lists = new ArrayList<>();
        Optional<Span> source = origins.precondition(operator.instance());
        List<Expression> stated = Expressions.conjuncts(operator.precondition());
        addList(
                lists,
                "Preconditions",
                "",
                conditions(RowKind.PRECONDITION, stated.isEmpty() ? List.of(Expression.TRUE) : stated, source),
                filter);
        addList(
                lists,
                "Implicit precondition",
                origins.hasConstraints()
                        ? "without it, no outcome obeys the effects, rules and constraints"
                        : "without it, the effects contradict the rules or each other",
                implicitPrecondition(source),
                filter);
        origins.cost(operator.instance()).filter(filter::matches).ifPresent(lists::add);
        return lists;
    }

    private Stream<Row> implicitPrecondition(Optional<Span> source) {
        List<Expression> conjuncts = Expressions.conjuncts(operator.implicitPrecondition());
        if (conjuncts.isEmpty()) {
            return Stream.empty();
        }
        Row why = LazyRow.why(false, later -> origins.implicitPrecondition(operator, later));
        return Stream.concat(conditions(RowKind.WARNING, conjuncts, source), Stream.of(why));
    }

    /** A condition that is long, or is not written yet, gets a row of its own. */
    private Row conditional(Operator.ConditionalEffect effect) {
        return effect.condition()
                .atHand()
                .map(formula -> ConditionText.of(text(formula)))
                .filter(shown -> shown.shortfall().isEmpty())
                .map(shown -> effect(RowKind.CONDITIONAL, effect.atom(), "iff " + shown.text()))
                .orElseGet(() -> effect(
                        RowKind.CONDITIONAL,
                        effect.atom(),
                        "",
                        List.of(condition(
                                "Condition:", effect.condition(), "it ends up true exactly if this held before"))));
    }

    Row indeterminate(Operator.IndeterminateEffect effect) {
        List<Function<Cancellation, Row>> conditions = List.of(
                condition("Necessary:", effect.necessaryCondition(), "it can end up true only if this held before"),
                condition("Sufficient:", effect.sufficientCondition(), "it must end up true if this held before"));
        return effect(RowKind.INDETERMINATE, effect.atom(), "", conditions);
    }

    private static Function<Cancellation, Row> condition(String label, EffectCondition condition, String note) {
        return cancellation -> {
            ConditionText shown = ConditionText.of(condition, OperatorRows::text, cancellation);
            return new TextRow(RowKind.CONDITION, label, shown.text(), shown.note(note));
        };
    }

    Row effect(RowKind kind, Atom atom, String detail) {
        return effect(kind, atom, detail, List.of());
    }

    private Row effect(RowKind kind, Atom atom, String detail, List<Function<Cancellation, Row>> conditions) {
        Row.Origin origin = direct.contains(atom) ? Row.Origin.DIRECT : Row.Origin.DERIVED;
        return new EffectRow(origins, operator, atom, kind, origin, detail, conditions);
    }

    private static Stream<Row> conditions(RowKind kind, List<Expression> conjuncts, Optional<Span> source) {
        return conjuncts.stream()
                .distinct()
                .map(conjunct -> ConditionText.of(text(conjunct)))
                .map(shown -> new TextRow(kind, shown.text(), "", shown.note(""), source));
    }

    private static void addList(List<Row> lists, String title, String note, Stream<Row> rows, Filter filter) {
        List<Row> kept = rows.filter(row -> row.kind() == RowKind.WHY || filter.matches(row))
                .toList();
        if (kept.stream().anyMatch(row -> row.kind() != RowKind.WHY)) {
            lists.add(new Heading(title, note, true, kept));
        }
    }

    private static String text(Expression expression) {
        return ExpressionPrinter.PLAIN.print(expression);
    }
}
