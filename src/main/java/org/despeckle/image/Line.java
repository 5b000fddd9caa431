package org.despeckle.image;

/** A straight stretch between two points. */
public record Line(Point from, Point to) {

    public double pixels() {
        return Math.hypot(to.x() - from.x(), to.y() - from.y());
    }

    public double millimetres(Spacing spacing) {
        return Math.hypot((to.x() - from.x()) * spacing.x(), (to.y() - from.y()) * spacing.y());
    }

    /** The point at a fraction of the way from one end to the other. */
    public Point at(double fraction) {
        return new Point(from.x() + fraction * (to.x() - from.x()), from.y() + fraction * (to.y() - from.y()));
    }

    /** In pixels, to the nearest point of this stretch. */
    public double distanceTo(Point point) {
        double along = (point.x() - from.x()) * (to.x() - from.x()) + (point.y() - from.y()) * (to.y() - from.y());
        double fraction = along <= 0 ? 0 : Math.min(1, along / (pixels() * pixels()));
        return new Line(point, at(fraction)).pixels();
    }
}
