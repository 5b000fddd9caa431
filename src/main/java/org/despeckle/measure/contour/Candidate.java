package org.despeckle.measure.contour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A contour at rest, and the evidence that it lies on the wall of a cavity. */
record Candidate(Ring ring, Relief relief) {
    /** Smaller hollows, in pixels, cannot be told from speckle. */
    private static final double LEAST_RADIUS = 5;

    /** The share of the contour, in per cent, that may lack a wall. */
    private static final double GAPS = 35;

    /** How many times the noise the wall must stand above the inside. */
    private static final double CLEAR = 2.5;

    /** The slope that the walled part of the contour reaches everywhere. */
    double sharpness() {
        return StatUtils.percentile(Ring.each(ray -> relief.slope(ring, ray, ring.radius(ray))), GAPS);
    }

    /** Whether more than an eighth of the contour has run into the edge of the scan. */
    boolean hasLeaked() {
        return IntStream.range(0, Ring.RAYS)
                        .filter(ray -> !relief.allows(ring.at(ray, ring.radius(ray) + 2)))
                        .count()
                > Ring.RAYS / 8;
    }

    boolean isCavity() {
        if (Relief.median(Ring.each(ring::radius)) < LEAST_RADIUS) {
            return false;
        }
        double[] inside = relief.interior(ring);
        double floor = Relief.median(inside);
        double[] wall = Ring.each(ray -> relief.height(ring.at(ray, ring.radius(ray) + 4)));
        // A small hollow in speckle is smooth inside, so the roughness just beyond its wall counts too.
        double[] beyond = Ring.each(ray -> relief.height(ring.at(ray, ring.radius(ray) + 8)));
        double roughness =
                deviation(Ring.each(ray -> (beyond[ray] - beyond[Ring.wrap(ray + spanOf(ray))]) / Math.sqrt(2)), 0);
        double noise = Math.max(0.5, Math.max(deviation(inside, floor), roughness));
        return StatUtils.percentile(wall, GAPS) - floor > CLEAR * noise;
    }

    /** The number of rays that span about a speckle beyond the wall. */
    private int spanOf(int ray) {
        return (int) Math.ceil(8 * Ring.RAYS / (2 * Math.PI * (ring.radius(ray) + 8)));
    }

    /** The SD that the median absolute deviation implies. */
    private static double deviation(double[] values, double middle) {
        return 1.4826
                * Relief.median(Arrays.stream(values)
                        .map(value -> Math.abs(value - middle))
                        .toArray());
    }
}
