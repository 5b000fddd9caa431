package org.despeckle.image;

import java.util.List;
import java.util.stream.IntStream;

/** A straight stretch between two points. */
public record Line(Point from, Point to) {

    /** The stretches between consecutive points. */
    public static List<Line> through(List<Point> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> new Line(points.get(i - 1), points.get(i)))
                .toList();
    }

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
