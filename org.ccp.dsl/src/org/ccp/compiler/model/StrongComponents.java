package org.ccp.compiler.model;

import com.google.common.graph.ElementOrder;
import com.google.common.graph.Graph;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the largest groups of a graph's nodes in which each node leads to every other. */
public final class StrongComponents {
    private StrongComponents() {}

    /** Kosaraju's algorithm. A group comes before those that it leads to, and each node is in one group. */
    public static <N> List<Set<N>> of(Graph<N> graph) {
        Deque<N> latestFirst = new ArrayDeque<>();
        Traverser.forGraph(graph).depthFirstPostOrder(graph.nodes()).forEach(latestFirst::push);
        List<Set<N>> groups = new ArrayList<>();
        Set<N> placed = new HashSet<>();
        for (N root : latestFirst) {
            Set<N> group = new LinkedHashSet<>();
            Deque<N> pending = new ArrayDeque<>(List.of(root));
            while (!pending.isEmpty()) {
                N next = pending.pop();
                if (placed.add(next)) {
                    group.add(next);
                    pending.addAll(graph.predecessors(next));
                }
            }
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }

    /** Whether a group has a cycle. Only a single node without an edge to itself has none. */
    public static <N> boolean isCyclic(Set<N> group, Graph<N> graph) {
        N first = group.iterator().next();
        return group.size() > 1 || graph.hasEdgeConnecting(first, first);
    }

    /** A directed graph that lists its nodes and edges in the order in which they were added. */
    public static <N> MutableGraph<N> newGraph() {
        return GraphBuilder.directed()
                .allowsSelfLoops(true)
                .incidentEdgeOrder(ElementOrder.stable())
                .build();
    }
}
