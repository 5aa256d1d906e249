package org.ccp.dsl.graph;

import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;
import org.ccp.compiler.model.Symbol;

/** A graph of which symbols of a domain influence which others. */
final class CausalGraph {
    private final List<Symbol> symbols;
    private final Map<Edge, List<Statement>> edges = new LinkedHashMap<>();
    private final Map<String, String> components = new HashMap<>();
    private final Set<OpenCycles.CycleLink> open;

    /** How one symbol bears on another. */
    enum EdgeKind {
        EFFECT,
        /**
         * From a symbol in the condition of an effect. The condition is about the state before the action, so such an
         * edge is never part of a cycle.
         */
        CONDITION,
        RULE,
        DEFINITION
    }

    /** The kind of cycle that an edge lies on, if any. */
    enum Cycle {
        NONE,
        PLAIN,
        INDETERMINATE
    }

    /**
     * Says that an atom of {@code from} with the value {@code premise} helps to give an atom of {@code to} the value
     * {@code result}.
     */
    record Edge(EdgeKind kind, String from, boolean premise, String to, boolean result) {
        boolean isWithinOneState() {
            return kind == EdgeKind.RULE || kind == EdgeKind.DEFINITION;
        }
    }

    CausalGraph(Description description, Set<OpenCycles.CycleLink> open) {
        this.open = open;
        // A quantity is neither a cause nor caused.
        symbols = description.symbols().stream()
                .filter(symbol -> symbol.kind() != Symbol.Category.QUANTITY)
                .toList();
        for (Statement statement : description.statements()) {
            statement.accept(new StatementEdges()).forEach(edge -> edges.computeIfAbsent(edge, key -> new ArrayList<>())
                    .add(statement));
        }
        findComponents();
    }

    List<Symbol> symbols() {
        return symbols;
    }

    /** The name of a symbol's node. An action that shares its name with another symbol gets a longer one. */
    String node(String name, boolean isAction) {
        return isAction
                        && symbols.stream()
                                .anyMatch(other ->
                                        !other.isAction() && other.name().equals(name))
                ? name + " (action)"
                : name;
    }

    Set<Edge> edges() {
        return edges.keySet();
    }

    Cycle cycle(Edge edge) {
        if (!edge.isWithinOneState() || !components.get(edge.from()).equals(components.get(edge.to()))) {
            return Cycle.NONE;
        }
        return edges.get(edge).stream().anyMatch(source -> open.contains(new OpenCycles.CycleLink(edge.from(), source)))
                ? Cycle.INDETERMINATE
                : Cycle.PLAIN;
    }

    private void findComponents() {
        MutableGraph<String> graph = StrongComponents.newGraph();
        edges().stream().filter(Edge::isWithinOneState).forEach(edge -> graph.putEdge(edge.from(), edge.to()));
        StrongComponents.of(graph)
                .forEach(group -> group.forEach(
                        symbol -> components.put(symbol, group.iterator().next())));
    }
}
