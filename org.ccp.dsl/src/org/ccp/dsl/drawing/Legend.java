package org.ccp.dsl.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.graph.CausalGraph.Cycle;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.CausalGraph.EdgeKind;
import org.ccp.dsl.graph.GraphPart;

/** Explains the shapes that occur in a graph, in rows that wrap at a given width. */
public final class Legend {
    private static final double MARGIN = 10;
    private static final double ROW = 20;
    private static final double SAMPLE = 26;
    private static final double GAP = 5;

    private final double width;
    private final List<Figure> figures = new ArrayList<>();
    private double x = MARGIN;
    private double y;

    public Legend(GraphPart part, double width) {
        this.width = width;
        for (Symbol.Category kind : List.of(
                Symbol.Category.ACTION, Symbol.Category.PRIMITIVE, Symbol.Category.COMPLEX, Symbol.Category.STATIC)) {
            if (part.symbols().stream().anyMatch(symbol -> symbol.kind() == kind)) {
                add(Shapes.noun(kind), box -> Shapes.outline(kind, box));
            }
        }
        for (LineSample sample : LineSample.values()) {
            if (part.edges().stream()
                    .anyMatch(edge -> sample.explains(edge, part.graph().cycle(edge)))) {
                add(sample.words, sample::draw);
            }
        }
    }

    private enum LineSample {
        TRUE("makes true", EdgeKind.RULE, Cycle.NONE),
        FALSE("makes false", EdgeKind.RULE, Cycle.NONE),
        NEGATED("by being false", EdgeKind.RULE, Cycle.NONE),
        DEFINITION("definition", EdgeKind.DEFINITION, Cycle.NONE),
        CONDITION("condition of an effect", EdgeKind.CONDITION, Cycle.NONE),
        CYCLE("cycle", EdgeKind.RULE, Cycle.PLAIN),
        OPEN_CYCLE("cycle that leaves an effect undetermined", EdgeKind.RULE, Cycle.INDETERMINATE);

        private final String words;
        private final EdgeKind kind;
        private final Cycle cycle;

        LineSample(String words, EdgeKind kind, Cycle cycle) {
            this.words = words;
            this.kind = kind;
            this.cycle = cycle;
        }

        boolean explains(Edge edge, Cycle onCycle) {
            return switch (this) {
                case TRUE -> edge.result();
                case FALSE -> !edge.result();
                case NEGATED -> !edge.premise();
                case DEFINITION, CONDITION -> edge.kind() == kind;
                case CYCLE, OPEN_CYCLE -> onCycle == cycle;
            };
        }

        List<Curve> draw(Box box) {
            Spot half = new Spot(box.width() / 2, 0);
            Spot start = box.centre().minus(half);
            return Shapes.line(
                    kind,
                    this != NEGATED,
                    this != FALSE,
                    cycle,
                    List.of(start, start, box.centre(), box.centre().plus(half)));
        }
    }

    private void add(String words, Function<Box, List<Curve>> sample) {
        double needed = SAMPLE + GAP + Lettering.width(words);
        if (x > MARGIN && x + needed > width - MARGIN) {
            x = MARGIN;
            y += ROW;
        }
        Lettering text =
                new Lettering(words, new Box(x + SAMPLE + GAP, y, Lettering.width(words), ROW), Ink.FAINT_TEXT);
        figures.add(new Figure(words, sample.apply(new Box(x, y + 4, SAMPLE, ROW - 8)), Optional.of(text)));
        x += needed + 3 * GAP;
    }

    public List<Figure> figures() {
        return Collections.unmodifiableList(figures);
    }

    public double height() {
        return figures.isEmpty() ? 0 : y + ROW + GAP;
    }
}
