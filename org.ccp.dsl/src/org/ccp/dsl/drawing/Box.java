package org.ccp.dsl.drawing;

/** A rectangle of a picture. */
public record Box(double x, double y, double width, double height) {
    public Spot centre() {
        return new Spot(x + width / 2, y + height / 2);
    }

    boolean contains(Spot spot) {
        return spot.x() >= x && spot.x() <= x + width && spot.y() >= y && spot.y() <= y + height;
    }

    Box inset(double margin) {
        return new Box(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    }
}
