package org.ccp.dsl.drawing;

import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.graph.CausalGraph.Edge;

/** A part of a graph that has been laid out. Edges are painted first, and symbols over them. */
public record Picture(double width, double height, Map<Edge, Figure> edges, Map<Symbol, Figure> symbols) {
    /** The symbol whose box holds a spot. */
    public Optional<Symbol> symbolAt(Spot spot) {
        return symbols.keySet().stream()
                .filter(symbol ->
                        symbols.get(symbol).lettering().orElseThrow().box().contains(spot))
                .findFirst();
    }

    /** The edge that is nearest to a spot, if one is within reach. */
    public Optional<Edge> edgeAt(Spot spot, double reach) {
        Edge nearest = null;
        double least = reach;
        for (Map.Entry<Edge, Figure> edge : edges.entrySet()) {
            double distance = edge.getValue().curves().get(0).distanceTo(spot);
            if (distance < least) {
                least = distance;
                nearest = edge.getKey();
            }
        }
        return Optional.ofNullable(nearest);
    }
}
