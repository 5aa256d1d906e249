package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.diagnostics.SourceMap;

/** Tells which action a place in the text is about. */
public final class CaretActions {
    private CaretActions() {}

    private record CaretPlace(String action, Span span) {
        int distance(int offset) {
            return Math.max(0, Math.max(span.offset() - offset, offset - span.end()));
        }
    }

    /** The name of the action whose declaration, precondition, effect or cost is nearest to the offset on its line. */
    public static Optional<String> at(Analysis analysis, int offset) {
        LineIndex lines = analysis.lines();
        int line = lines.line(offset);
        return analysis.description().stream()
                .flatMap(CaretActions::places)
                .filter(place -> !SourceMap.isIncluded(place.span()))
                .filter(place -> lines.line(place.span().offset()) <= line
                        && line <= lines.line(place.span().end()))
                .min(Comparator.comparingInt(place -> place.distance(offset)))
                .map(CaretPlace::action);
    }

    private static Stream<CaretPlace> places(Description description) {
        List<CaretPlace> places = new ArrayList<>();
        description
                .symbols(Symbol.Category.ACTION)
                .forEach(action -> places.add(new CaretPlace(action.name(), action.span())));
        description
                .statements(Statement.Precondition.class)
                .forEach(each -> places.add(new CaretPlace(each.action().symbol(), each.span())));
        description
                .statements(Statement.Effect.class)
                .forEach(each -> places.add(new CaretPlace(each.action().symbol(), each.span())));
        description
                .statements(Statement.Cost.class)
                .forEach(each -> places.add(new CaretPlace(each.action().symbol(), each.span())));
        return places.stream();
    }
}
