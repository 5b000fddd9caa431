package org.despeckle.numeric;

import org.despeckle.image.Plane;

/** The mean and population variance of the window around each pixel. */
public record Moments(Plane mean, Plane variance) {

    /** For an odd square, mirrored at the border with the edge pixel repeated. */
    public static Moments of(Plane image, int side) {
        int width = image.width();
        float[][] mean = new float[image.height()][];
        float[][] variance = new float[image.height()][];
        Parallel.rows(image.height(), (from, to) -> {
            Window window = new Window(side, width);
            for (int y = from; y < to; y++) {
                mean[y] = new float[width];
                variance[y] = new float[width];
                window.moments(image, y, mean[y], variance[y]);
            }
        });
        return new Moments(new Plane(mean), new Plane(variance));
    }
}
