package org.ccp.dsl.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A line of cubic Bezier pieces.
 *
 * @param spots the start, and then two control points and an end for each piece
 * @param dashes the lengths of a dash and a gap; none for a solid line
 * @param fill present if the curve is closed
 */
public record Curve(List<Spot> spots, Ink ink, double thickness, List<Integer> dashes, Optional<Ink> fill) {
    private static final int MOST_SAMPLES = 400;

    /** The spots of straight lines from each corner to the next. */
    static List<Spot> straight(List<Spot> corners) {
        List<Spot> spots = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size(); i++) {
            spots.addAll(List.of(corners.get(i - 1), corners.get(i), corners.get(i)));
        }
        return spots;
    }

    /** The distance to a spot, to within about a pixel. */
    double distanceTo(Spot spot) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 3 < spots.size(); i += 3) {
            List<Spot> piece = spots.subList(i, i + 4);
            double reach = piece.stream()
                    .mapToDouble(each -> each.minus(piece.get(0)).length())
                    .max()
                    .orElseThrow();
            int samples = (int) Math.min(MOST_SAMPLES, 1 + reach);
            for (int sample = 0; sample <= samples; sample++) {
                least = Math.min(
                        least,
                        along(piece, (double) sample / samples).minus(spot).length());
            }
        }
        return least;
    }

    private static Spot along(List<Spot> piece, double share) {
        Spot middle = piece.get(1).toward(piece.get(2), share);
        Spot early = piece.get(0).toward(piece.get(1), share).toward(middle, share);
        Spot late = middle.toward(piece.get(2).toward(piece.get(3), share), share);
        return early.toward(late, share);
    }
}
