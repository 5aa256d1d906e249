package org.ccp.dsl.ide.stepping;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Type;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;

/** The action instances that do not apply in a session's state, each with the reason. */
record BlockedRows(Session session, Filter filter) {
    /** The instances of one action that are listed, and that are looked at for the filter. */
    private static final int MOST_SHOWN = 200;

    private static final int MOST_TRIED = 500_000;

    Row section() {
        return new LazyRow(
                RowKind.HEADING,
                "Actions that do not apply",
                "",
                "open one to see why",
                Optional.empty(),
                false,
                later -> session.analysis().description().orElseThrow().symbols(Symbol.Category.ACTION).stream()
                        .<Row>map(action -> new LazyRow(
                                RowKind.ACTION,
                                action.pattern().toString(),
                                "",
                                "",
                                Optional.of(action.span()),
                                false,
                                open -> instances(action, open)))
                        .toList());
    }

    /** Those that lack the least come first. */
    private List<Row> instances(Symbol action, Cancellation cancellation) {
        Map<String, List<String>> objects = session.analysis().description().orElseThrow().types().stream()
                .collect(Collectors.toMap(Type::name, Type::objects));
        List<List<String>> ranges = action.parameters().stream()
                .map(parameter -> objects.get(parameter.type()))
                .toList();
        long count = (long)
                Math.min(MOST_TRIED, ranges.stream().mapToDouble(List::size).reduce(1, (one, other) -> one * other));
        List<Atom> blocked = LongStream.range(0, count)
                .peek(any -> cancellation.check())
                .mapToObj(number -> Atom.ground(action.name(), tuple(ranges, number)))
                .filter(instance -> filter.matches(instance.toString())
                        && session.state().isInstance(instance)
                        && session.state().outcomes(instance, 1, cancellation).isEmpty())
                .limit(MOST_SHOWN + 1L)
                .toList();
        List<Row> rows = blocked.stream()
                .limit(MOST_SHOWN)
                .map(instance -> Map.entry(instance, Stop.hindering(session.analysis(), session.state(), instance)))
                .sorted(Comparator.comparingInt(
                        entry -> entry.getValue().unmet().size()))
                .<Row>map(entry -> new TextRow(
                        RowKind.PENDING,
                        entry.getKey().toString(),
                        "as " + entry.getValue().reason(),
                        "",
                        entry.getValue().source()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (blocked.size() > MOST_SHOWN || blocked.isEmpty()) {
            rows.add(new TextRow(
                    RowKind.REMARK,
                    blocked.isEmpty() ? "none found" : "there are more; type an instance in the filter",
                    "",
                    ""));
        }
        return rows;
    }

    /** The tuple with this place in the order of the instances. */
    private static List<String> tuple(List<List<String>> ranges, long number) {
        Deque<String> objects = new ArrayDeque<>();
        long rest = number;
        for (List<String> range : Lists.reverse(ranges)) {
            objects.push(range.get((int) (rest % range.size())));
            rest /= range.size();
        }
        return List.copyOf(objects);
    }
}
