package org.despeckle.filter.diffusion;

import java.util.Arrays;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;

/** Sums over d, the four neighbours minus the centre, with d = 0 across the border. Holds scratch, so one a thread. */
final class Differences {
    private final float[] west;
    private final float[] east;
    private final float[] sum;
    private final float[] squares;

    Differences(int width) {
        west = new float[width];
        east = new float[width];
        sum = new float[width];
        squares = new float[width];
    }

    /** Computes both sums for row y. */
    void load(Plane image, int y) {
        float[] centre = image.row(y);
        Border.REPEAT_EDGE.shift(centre, -1, west);
        Border.REPEAT_EDGE.shift(centre, 1, east);
        Arrays.fill(sum, 0);
        Arrays.fill(squares, 0);
        include(Central.above(image, y), centre);
        include(Central.below(image, y), centre);
        include(west, centre);
        include(east, centre);
    }

    /** Σd */
    float[] sum() {
        return sum;
    }

    /** Σd² */
    float[] squares() {
        return squares;
    }

    private void include(float[] neighbour, float[] centre) {
        float[] total = sum;
        float[] squared = squares;
        for (int x = 0; x < total.length; x++) {
            float d = neighbour[x] - centre[x];
            total[x] += d;
            squared[x] += d * d;
        }
    }
}
