package org.ccp.dsl.graph;

import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;

/** A graph of which symbols of a domain influence which others. */
public final class CausalGraph {
    private final List<Symbol> symbols;
    private final Map<Edge, List<Statement>> edges = new LinkedHashMap<>();
    private final Map<String, String> components = new HashMap<>();
    private final Map<String, Symbol> actions = new HashMap<>();
    private final Map<String, Symbol> relations = new HashMap<>();
    private final OpenCycles open;

    /** How one symbol bears on another. */
    public enum EdgeKind {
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
    public enum Cycle {
        NONE,
        PLAIN,
        INDETERMINATE
    }

    /**
     * Says that an atom of {@code from} with the value {@code premise} helps to give an atom of {@code to} the value
     * {@code result}.
     */
    public record Edge(EdgeKind kind, String from, boolean premise, String to, boolean result) {
        boolean isWithinOneState() {
            return kind == EdgeKind.RULE || kind == EdgeKind.DEFINITION;
        }
    }

    private CausalGraph(Description description, OpenCycles open) {
        this.open = open;
        // A quantity is neither a cause nor caused.
        symbols = description.symbols().stream()
                .filter(symbol -> symbol.kind() != Symbol.Category.QUANTITY)
                .toList();
        symbols.forEach(symbol -> (symbol.isAction() ? actions : relations).put(symbol.name(), symbol));
        for (Statement statement : description.statements()) {
            statement.accept(new StatementEdges()).forEach(edge -> edges.computeIfAbsent(edge, key -> new ArrayList<>())
                    .add(statement));
        }
        findComponents();
    }

    /** The graph of an analysis that has a compilation. May run the solver. */
    public static CausalGraph of(Analysis analysis, Cancellation cancellation) {
        return new CausalGraph(
                analysis.description().orElseThrow(),
                new OpenCycles(analysis.compilation().orElseThrow(), cancellation));
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    /** The name of a symbol's node. An action that shares its name with another symbol gets a longer one. */
    String node(String name, boolean isAction) {
        return isAction && relations.containsKey(name) ? name + " (action)" : name;
    }

    Optional<Symbol> action(String name) {
        return Optional.ofNullable(actions.get(name));
    }

    /** The fluent or static relation of that name. */
    Optional<Symbol> relation(String name) {
        return Optional.ofNullable(relations.get(name));
    }

    public Symbol start(Edge edge) {
        return (edge.kind() == EdgeKind.EFFECT ? actions : relations).get(edge.from());
    }

    public Symbol end(Edge edge) {
        return relations.get(edge.to());
    }

    /** The statements that give rise to an edge. There is at least one. */
    public List<Statement> statements(Edge edge) {
        return Collections.unmodifiableList(edges.get(edge));
    }

    Set<String> undeterminedBy(Symbol action) {
        return open.undeterminedBy(action);
    }

    public Set<Edge> edges() {
        return edges.keySet();
    }

    public Cycle cycle(Edge edge) {
        if (!edge.isWithinOneState() || !components.get(edge.from()).equals(components.get(edge.to()))) {
            return Cycle.NONE;
        }
        return edges.get(edge).stream().anyMatch(source -> open.hasLink(edge.from(), source))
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
