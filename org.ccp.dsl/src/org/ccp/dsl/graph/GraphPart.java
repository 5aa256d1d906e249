package org.ccp.dsl.graph;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.graph.CausalGraph.Edge;

/**
 * Some of a graph's symbols and edges, in the graph's order.
 *
 * @param selected the symbols that the part is about, an action first; none for the whole graph
 */
public record GraphPart(CausalGraph graph, List<Symbol> selected, Set<Symbol> symbols, Set<Edge> edges) {
    public static GraphPart whole(CausalGraph graph) {
        return new GraphPart(graph, List.of(), new LinkedHashSet<>(graph.symbols()), graph.edges());
    }

    /** The paths of what is selected. Names that the graph lacks are ignored; with none left, it is the whole graph. */
    public static GraphPart of(CausalGraph graph, GraphFocus focus) {
        Optional<Symbol> action = focus.action().flatMap(graph::action);
        Optional<Symbol> relation = focus.relation().flatMap(graph::relation);
        List<Symbol> selected =
                Stream.concat(action.stream(), relation.stream()).toList();
        if (selected.isEmpty()) {
            return whole(graph);
        }
        CausalPaths paths = new CausalPaths(graph);
        Set<Edge> found = action.map(start -> paths.ofAction(start, relation))
                .orElseGet(() -> paths.through(relation.orElseThrow()));
        Set<Edge> edges = new LinkedHashSet<>(graph.edges());
        edges.retainAll(found);
        Set<Symbol> touched = new HashSet<>(selected);
        edges.forEach(edge -> touched.addAll(List.of(graph.start(edge), graph.end(edge))));
        Set<Symbol> symbols = new LinkedHashSet<>(graph.symbols());
        symbols.retainAll(touched);
        return new GraphPart(graph, selected, symbols, edges);
    }
}
