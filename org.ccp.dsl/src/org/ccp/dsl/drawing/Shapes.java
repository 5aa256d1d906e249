package org.ccp.dsl.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.graph.CausalGraph.Cycle;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.CausalGraph.EdgeKind;

/** How symbols and edges look. Each kind differs in shape as well as in colour. */
final class Shapes {
    private static final double BORDER = 1.2;
    private static final double HEAD = 8;
    private static final double RING = 3.5;

    /** A Bezier piece is nearly a quarter circle if its control points lie this far toward the corner. */
    private static final double ROUND = 0.55;

    private Shapes() {}

    static Figure symbol(Symbol symbol, Box box) {
        String label = symbol.pattern().toString();
        return new Figure(
                noun(symbol.kind()) + " " + label,
                outline(symbol.kind(), box),
                Optional.of(new Lettering(label, box, Ink.TEXT)));
    }

    static String noun(Symbol.Category kind) {
        return switch (kind) {
            case ACTION -> "action";
            case PRIMITIVE -> "fluent";
            case COMPLEX -> "defined fluent";
            case STATIC, QUANTITY -> "static relation";
        };
    }

    static List<Curve> outline(Symbol.Category kind, Box box) {
        double radius = Math.min(10, box.height() / 2);
        return switch (kind) {
            case ACTION -> List.of(closed(cornered(box, 0, 0), Ink.ACTION_BORDER, Ink.ACTION));
            case PRIMITIVE -> List.of(closed(cornered(box, radius, ROUND), Ink.FLUENT_BORDER, Ink.FLUENT));
            case COMPLEX -> List.of(
                    closed(cornered(box, radius, ROUND), Ink.DEFINED_BORDER, Ink.DEFINED),
                    closed(cornered(box.inset(3), radius - 3, ROUND), Ink.DEFINED_BORDER, Ink.DEFINED));
            case STATIC, QUANTITY -> List.of(closed(cornered(box, radius * 0.7, 0), Ink.STATIC_BORDER, Ink.STATIC));
        };
    }

    private static Curve closed(List<Spot> spots, Ink border, Ink fill) {
        return new Curve(spots, border, BORDER, List.of(), Optional.of(fill));
    }

    /** A box with its corners cut off: straight if the bulge is 0, and otherwise curved. */
    private static List<Spot> cornered(Box box, double cut, double bulge) {
        double right = box.x() + box.width();
        double bottom = box.y() + box.height();
        List<Spot> corners = List.of(
                new Spot(box.x(), box.y()),
                new Spot(right, box.y()),
                new Spot(right, bottom),
                new Spot(box.x(), bottom));
        List<Spot> spots = new ArrayList<>(List.of(new Spot(box.x() + cut, box.y())));
        for (int i = 1; i <= 4; i++) {
            Spot corner = corners.get(i % 4);
            Spot before = corner.plus(direction(corner, corners.get(i - 1)).times(cut));
            Spot after = corner.plus(direction(corner, corners.get((i + 1) % 4)).times(cut));
            spots.addAll(List.of(spots.get(spots.size() - 1), before, before));
            spots.addAll(List.of(before.toward(corner, bulge), after.toward(corner, bulge), after));
        }
        return spots;
    }

    private static Spot direction(Spot from, Spot to) {
        return to.minus(from).times(1 / to.minus(from).length());
    }

    static Figure edge(Edge edge, Cycle cycle, List<Spot> route) {
        return new Figure(
                meaning(edge, cycle), line(edge.kind(), edge.premise(), edge.result(), cycle, route), Optional.empty());
    }

    private static String meaning(Edge edge, Cycle cycle) {
        String cause = edge.from() + (edge.premise() ? "" : " being false");
        String result = edge.to() + " " + edge.result();
        String sentence =
                switch (edge.kind()) {
                    case EFFECT -> cause + " makes " + result;
                    case CONDITION -> cause + " is a condition of an effect that makes " + result;
                    case RULE -> cause + " helps to make " + result + " by a rule";
                    case DEFINITION -> cause + " helps to make " + result + " by definition";
                };
        return sentence
                + switch (cycle) {
                    case NONE -> "";
                    case PLAIN -> ", on a cycle";
                    case INDETERMINATE -> ", on a cycle that leaves an effect undetermined";
                };
    }

    /** A line along the spots of a curve, with an arrow or a bar at its end, and a ring if its premise is false. */
    static List<Curve> line(EdgeKind kind, boolean premise, boolean result, Cycle cycle, List<Spot> route) {
        Ink ink =
                switch (cycle) {
                    case NONE -> result ? Ink.MAKES_TRUE : Ink.MAKES_FALSE;
                    case PLAIN -> Ink.CYCLE;
                    case INDETERMINATE -> Ink.OPEN_CYCLE;
                };
        double thickness = cycle == Cycle.INDETERMINATE ? 2.8 : 1.3;
        List<Integer> dashes =
                switch (kind) {
                    case EFFECT, RULE -> List.of();
                    case DEFINITION -> List.of(6, 4);
                    case CONDITION -> List.of(2, 3);
                };
        List<Spot> spots = new ArrayList<>(route);
        List<Curve> curves = new ArrayList<>();
        if (!premise) {
            Spot centre = route.get(0).plus(leaving(route).times(RING + 1));
            Box ring = new Box(centre.x(), centre.y(), 0, 0).inset(-RING);
            curves.add(closed(cornered(ring, RING, ROUND), ink, Ink.PAPER));
        }
        Collections.reverse(spots);
        Spot back = leaving(spots);
        Spot tip = spots.get(0).plus(back.times(result ? 1.5 : 4));
        Spot side = new Spot(-back.y(), back.x()).times(2.2 + thickness * 0.7);
        Spot base = result ? tip.plus(back.times(HEAD)) : tip;
        if (result) {
            curves.add(closed(Curve.straight(List.of(tip, base.plus(side), base.minus(side), tip)), ink, ink));
        } else {
            List<Spot> bar = List.of(tip.plus(side.times(1.4)), tip.minus(side.times(1.4)));
            curves.add(new Curve(Curve.straight(bar), ink, thickness + 1, List.of(), Optional.empty()));
        }
        // The line stops at its head. Its last control point moves along, so that it arrives in the same direction.
        spots.set(1, spots.get(1).plus(base.minus(spots.get(0))));
        spots.set(0, base);
        Collections.reverse(spots);
        curves.add(0, new Curve(spots, ink, thickness, dashes, Optional.empty()));
        return curves;
    }

    /** The direction in which a curve leaves its start. */
    private static Spot leaving(List<Spot> spots) {
        Spot start = spots.get(0);
        return spots.stream()
                .filter(spot -> spot.minus(start).length() > 1)
                .findFirst()
                .map(spot -> direction(start, spot))
                .orElse(new Spot(1, 0));
    }
}
