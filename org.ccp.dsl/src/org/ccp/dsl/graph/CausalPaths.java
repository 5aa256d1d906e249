package org.ccp.dsl.graph;

import com.google.common.graph.MutableGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.CausalGraph.EdgeKind;

/**
 * Follows changes through a graph. Signs count: a rule that needs {@code p} is not set off by making {@code p} false.
 * Arguments do not count, so a path shows what may happen.
 */
final class CausalPaths {
    private final CausalGraph graph;
    private final List<Hop> hops = new ArrayList<>();

    /** Some atom of the symbol gets the value. For an action, the value true means that it is taken. */
    private record Happening(Symbol symbol, boolean value) {}

    private record Hop(Happening cause, Edge edge, Happening result) {}

    CausalPaths(CausalGraph graph) {
        this.graph = graph;
        for (Edge edge : graph.edges()) {
            // The condition of an effect is about the state before, so no change travels along its edge.
            if (edge.kind() != EdgeKind.CONDITION) {
                addHop(edge, edge.premise(), edge.result());
            }
            if (edge.kind() == EdgeKind.DEFINITION) {
                addHop(edge, !edge.premise(), !edge.result());
            }
        }
    }

    private void addHop(Edge edge, boolean premise, boolean result) {
        hops.add(new Hop(new Happening(graph.start(edge), premise), edge, new Happening(graph.end(edge), result)));
    }

    /** The edges from an action to all that it may change, or to one fluent. */
    Set<Edge> ofAction(Symbol action, Optional<Symbol> fluent) {
        List<Happening> starts = new ArrayList<>(List.of(new Happening(action, true)));
        // A cycle can support itself, so an undetermined fluent may change with no path from the action.
        graph.undeterminedBy(action)
                .forEach(name -> starts.addAll(eitherWay(graph.relation(name).orElseThrow())));
        List<Hop> ahead = follow(hops, starts, Hop::cause, Hop::result);
        if (fluent.isEmpty()) {
            return withConditions(ahead);
        }
        List<Happening> ends = eitherWay(fluent.orElseThrow());
        List<Hop> paths = follow(ahead, ends, Hop::result, Hop::cause);
        // A constraint can force a cycle to support itself. That effect is determinate, and yet the action has no path
        // to it.
        return withConditions(paths.isEmpty() ? follow(afterCycles(), ends, Hop::result, Hop::cause) : paths);
    }

    /** The hops on cycles that can support themselves, and those that lead on from there. */
    private List<Hop> afterCycles() {
        MutableGraph<Happening> links = StrongComponents.newGraph();
        hops.forEach(hop -> links.putEdge(hop.cause(), hop.result()));
        List<Happening> onCycles = StrongComponents.of(links).stream()
                .filter(group -> StrongComponents.isCyclic(group, links))
                .flatMap(Set::stream)
                .toList();
        return follow(hops, onCycles, Hop::cause, Hop::result);
    }

    /** The edges that lead to a fluent or static relation, and those that lead on from it. */
    Set<Edge> through(Symbol relation) {
        Set<Edge> edges = withConditions(follow(hops, eitherWay(relation), Hop::result, Hop::cause));
        follow(hops, eitherWay(relation), Hop::cause, Hop::result).forEach(hop -> edges.add(hop.edge()));
        graph.edges().stream()
                .filter(edge -> graph.start(edge).equals(relation))
                .forEach(edges::add);
        return edges;
    }

    private static List<Happening> eitherWay(Symbol symbol) {
        return List.of(new Happening(symbol, true), new Happening(symbol, false));
    }

    private static List<Hop> follow(
            List<Hop> hops, List<Happening> starts, Function<Hop, Happening> near, Function<Hop, Happening> far) {
        Map<Happening, List<Hop>> untaken =
                hops.stream().collect(Collectors.groupingBy(near, HashMap::new, Collectors.toList()));
        List<Hop> taken = new ArrayList<>();
        Deque<Happening> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            List<Hop> next = untaken.remove(pending.pop());
            if (next != null) {
                taken.addAll(next);
                next.stream().map(far).forEach(pending::push);
            }
        }
        return taken;
    }

    /** Adds the other premises of the effects and rules on the paths, since these say when a path is taken. */
    private Set<Edge> withConditions(List<Hop> paths) {
        Set<Edge> edges = paths.stream().map(Hop::edge).collect(Collectors.toCollection(HashSet::new));
        Set<Statement> laws = edges.stream()
                .filter(edge -> edge.kind() != EdgeKind.DEFINITION)
                .flatMap(edge -> graph.statements(edge).stream())
                .collect(Collectors.toSet());
        laws.forEach(law -> edges.addAll(law.accept(new StatementEdges())));
        return edges;
    }
}
