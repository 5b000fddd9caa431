package org.despeckle.numeric;

import org.despeckle.image.Plane;

/** The mean and population variance of the window around each pixel. */
public record Moments(Plane mean, Plane variance) {

    /** For an odd square, mirrored at the border with the edge pixel repeated. */
    public static Moments of(Plane image, int side) {
        float[][] mean = new float[image.height()][];
        float[][] variance = new float[image.height()][];
        Parallel.rows(image.height(), (from, to) -> new BoxSums(image, side).moments(from, to, mean, variance));
        return new Moments(new Plane(mean), new Plane(variance));
    }
}
