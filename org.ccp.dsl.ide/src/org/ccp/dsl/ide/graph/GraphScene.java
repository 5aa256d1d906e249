package org.ccp.dsl.ide.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.drawing.GraphLayout;
import org.ccp.dsl.drawing.Picture;
import org.ccp.dsl.graph.CausalGraph;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.GraphFocus;
import org.ccp.dsl.graph.GraphPart;
import org.ccp.dsl.narration.Counts;

/**
 * The causal graph of one analysis, with the paths of a selection. A picture is missing if it would be too large.
 *
 * @param lit the paths of the selection, or the whole graph if nothing is selected
 * @param closeUp a picture of the lit part alone
 */
public record GraphScene(Analysis analysis, Optional<Picture> overview, GraphPart lit, Optional<Picture> closeUp) {
    /** Lays out an analysis that has a compilation. May take long and run the solver. */
    public static GraphScene of(Analysis analysis, Cancellation cancellation) {
        GraphPart whole = GraphPart.whole(CausalGraph.of(analysis, cancellation));
        Optional<Picture> overview = GraphLayout.draw(whole, cancellation);
        return new GraphScene(analysis, overview, whole, overview);
    }

    /** The same graph with another selection. The overview stays as it is. */
    public GraphScene focused(GraphFocus focus, Cancellation cancellation) {
        GraphPart part = GraphPart.of(lit.graph(), focus);
        return new GraphScene(
                analysis, overview, part, part.selected().isEmpty() ? overview : GraphLayout.draw(part, cancellation));
    }

    /** Where the statements behind an edge are. Those of the lit paths come first. */
    public List<Span> sources(Edge edge) {
        return lit.graph().statements(edge).stream()
                .sorted(Comparator.comparing(statement -> !isOfLitAction(statement)))
                .map(Statement::span)
                .distinct()
                .toList();
    }

    private boolean isOfLitAction(Statement statement) {
        return statement instanceof Statement.Effect effect
                && lit.symbols().stream()
                        .anyMatch(symbol -> symbol.isAction()
                                && symbol.name().equals(effect.action().symbol()));
    }

    public String summary() {
        String tooLarge =
                "has more than " + GraphLayout.MOST_ELEMENTS + " symbols and edges, which is too many to draw.";
        if (lit.selected().isEmpty()) {
            return overview.isEmpty()
                    ? "The graph " + tooLarge + " Select an action in another view to see its paths."
                    : Counts.of(lit.symbols().size(), "symbol") + ", "
                            + Counts.of(lit.edges().size(), "edge")
                            + ". Select an action or a fluent to see its paths.";
        }
        Symbol first = lit.selected().get(0);
        String paths = (first.isAction() ? "from " : "through ")
                + lit.selected().stream().map(Symbol::name).collect(Collectors.joining(" to "));
        if (closeUp.isEmpty()) {
            return "The graph of the paths " + paths + " " + tooLarge;
        }
        return (lit.edges().isEmpty() ? "No path leads " : "The paths ") + paths + ".";
    }
}
