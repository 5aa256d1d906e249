package org.ccp.dsl.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.GraphPart;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a graph out with ELK's layered algorithm, so that causes stand to the left of their results. */
public final class GraphLayout {
    /** The most symbols and edges together. ELK cannot be stopped within a phase, and a phase grows quickly. */
    public static final int MOST_ELEMENTS = 1000;

    private static final double PADDING = 11;
    private static final double LEAST_HEIGHT = 26;
    private static final double ROOM_FOR_EDGE = 10;

    static {
        // This is all that the algorithm needs of ELK's registry, whose service loader does not see across bundles.
        LayoutMetaDataService.initElkReflect();
    }

    private final GraphPart part;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Symbol, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<Edge, ElkEdge> lines = new LinkedHashMap<>();

    private GraphLayout(GraphPart part) {
        this.part = part;
        part.symbols().forEach(symbol -> nodes.put(symbol, ElkGraphUtil.createNode(root)));
        for (Edge edge : part.edges()) {
            lines.put(
                    edge,
                    ElkGraphUtil.createSimpleEdge(
                            nodes.get(part.graph().start(edge)),
                            nodes.get(part.graph().end(edge))));
        }
        nodes.forEach(GraphLayout::size);
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(12));
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 10.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 14.0);
        root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
        // More edges need more room between the columns to be told apart.
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, Math.min(140, 40 + 1.6 * lines.size()));
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    }

    /** The picture of a part. Empty if it has more than {@link #MOST_ELEMENTS}. */
    public static Optional<Picture> draw(GraphPart part, Cancellation cancellation) {
        if (part.symbols().size() + part.edges().size() > MOST_ELEMENTS) {
            return Optional.empty();
        }
        GraphLayout layout = new GraphLayout(part);
        new LayeredLayoutProvider().layout(layout.root, new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return cancellation.isRequested();
            }
        });
        cancellation.check();
        return Optional.of(layout.picture());
    }

    /** A symbol with many edges is taller, so that their heads stay apart. */
    private static void size(Symbol symbol, ElkNode node) {
        long edges = Stream.of(node.getIncomingEdges(), node.getOutgoingEdges())
                .mapToLong(
                        side -> side.stream().filter(edge -> !edge.isSelfloop()).count())
                .max()
                .orElseThrow();
        node.setDimensions(
                Math.max(2 * LEAST_HEIGHT, Lettering.width(symbol.pattern().toString()) + 2 * PADDING),
                Math.max(LEAST_HEIGHT, (edges + 1) * ROOM_FOR_EDGE));
        node.setProperty(LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH_SOUTH);
        if (symbol.isAction()) {
            node.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.FIRST);
        }
    }

    private Picture picture() {
        Map<Edge, Figure> edges = new LinkedHashMap<>();
        lines.forEach(
                (edge, line) -> edges.put(edge, Shapes.edge(edge, part.graph().cycle(edge), route(line))));
        Map<Symbol, Figure> symbols = new LinkedHashMap<>();
        nodes.forEach((symbol, node) -> symbols.put(
                symbol, Shapes.symbol(symbol, new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight()))));
        return new Picture(root.getWidth(), root.getHeight(), edges, symbols);
    }

    /** Joins ELK's bend points with curves that start and end level, so that an edge meets its symbols squarely. */
    private static List<Spot> route(ElkEdge line) {
        List<Spot> bends = ElkUtil.createVectorChain(line.getSections().get(0)).stream()
                .map(point -> new Spot(point.x, point.y))
                .toList();
        if (line.isSelfloop()) {
            return arch(bends);
        }
        List<Spot> spots = new ArrayList<>(List.of(bends.get(0)));
        for (int i = 1; i < bends.size(); i++) {
            Spot from = bends.get(i - 1);
            Spot to = bends.get(i);
            double middle = (from.x() + to.x()) / 2;
            spots.addAll(List.of(new Spot(middle, from.y()), new Spot(middle, to.y()), to));
        }
        return spots;
    }

    /** A loop above or below its symbol, as high as ELK's corners. */
    private static List<Spot> arch(List<Spot> bends) {
        Spot start = bends.get(0);
        Spot end = bends.get(bends.size() - 1);
        double top = bends.get(bends.size() / 2).y();
        Spot first = new Spot(start.x(), top);
        Spot last = new Spot(end.x(), top);
        Spot middle = first.toward(last, 0.5);
        return List.of(start, start.toward(first, 0.7), first, middle, last, end.toward(last, 0.7), end);
    }
}
