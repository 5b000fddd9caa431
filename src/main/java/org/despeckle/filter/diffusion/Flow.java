package org.despeckle.filter.diffusion;

import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;
import org.despeckle.numeric.Parallel;

/**
 * An image under explicit diffusion: each step adds step·Σ c·d over the four neighbours, and nothing crosses the
 * border. Two neighbours share one conductance c, so the flux between them is computed once.
 */
final class Flow {
    private Plane image;
    private Plane previous;

    /** Starts from a plane that the flow may overwrite. */
    Flow(Plane start) {
        image = start;
        previous = new Plane(start.width(), start.height());
    }

    /** How freely brightness passes between neighbours. */
    @FunctionalInterface
    interface Conductance {
        /** Fills c from the guide's values at each pixel and at its neighbour to the east, or to the south. */
        void fill(float[] here, float[] next, float[] c);
    }

    /** The present state, which the step after next overwrites. */
    Plane image() {
        return image;
    }

    /** The state before the last step. */
    Plane previous() {
        return previous;
    }

    void advance(float step, Plane guide, Conductance conductance) {
        Plane result = previous;
        Parallel.rows(image.height(), (from, to) -> advanceRows(from, to, step, guide, conductance, result));
        previous = image;
        image = result;
    }

    private void advanceRows(int from, int to, float step, Plane guide, Conductance conductance, Plane result) {
        int width = image.width();
        float[] north = new float[width];
        float[] south = new float[width];
        float[] west = new float[width];
        float[] east = new float[width];
        float[] shifted = new float[width];
        if (from > 0) {
            southward(from - 1, guide, conductance, north);
        }
        for (int y = from; y < to; y++) {
            southward(y, guide, conductance, south);
            Border.REPEAT_EDGE.shift(guide.row(y), 1, shifted);
            conductance.fill(guide.row(y), shifted, east);
            Border.REPEAT_EDGE.shift(image.row(y), 1, shifted);
            timesDifference(image.row(y), shifted, east);
            System.arraycopy(east, 0, west, 1, width - 1);
            netFlux(north, south, west, east, shifted);
            addScaled(image.row(y), step, shifted, result.row(y));
            float[] spare = north;
            north = south;
            south = spare;
        }
    }

    private void southward(int y, Plane guide, Conductance conductance, float[] flux) {
        int below = Math.min(y + 1, image.height() - 1);
        conductance.fill(guide.row(y), guide.row(below), flux);
        timesDifference(image.row(y), image.row(below), flux);
    }

    private static void timesDifference(float[] here, float[] next, float[] c) {
        for (int x = 0; x < c.length; x++) {
            c[x] *= next[x] - here[x];
        }
    }

    private static void netFlux(float[] north, float[] south, float[] west, float[] east, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (south[x] - north[x]) + (east[x] - west[x]);
        }
    }

    private static void addScaled(float[] row, float step, float[] flux, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = row[x] + step * flux[x];
        }
    }
}
