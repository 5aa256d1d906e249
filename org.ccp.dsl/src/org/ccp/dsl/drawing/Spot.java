package org.ccp.dsl.drawing;

/** A point of a picture, or the way from one point to another. */
public record Spot(double x, double y) {
    public Spot plus(Spot other) {
        return new Spot(x + other.x, y + other.y);
    }

    public Spot minus(Spot other) {
        return new Spot(x - other.x, y - other.y);
    }

    public Spot times(double factor) {
        return new Spot(x * factor, y * factor);
    }

    double length() {
        return Math.hypot(x, y);
    }

    /** The point that lies a share of the way to another. */
    Spot toward(Spot other, double share) {
        return plus(other.minus(this).times(share));
    }
}
