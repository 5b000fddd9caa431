package org.despeckle.filter.diffusion;

import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;
import org.despeckle.numeric.Parallel;

/**
 * Σ c·d over an image's four neighbours, with nothing crossing the border. Two neighbours share one conductance c, so
 * the flux between them is computed once.
 */
record Flux(Plane image, Plane eastGuide, Plane southGuide, Conductance eastward, Conductance southward) {
    static final Conductance MEAN = Flux::mean;

    Flux(Plane image, Plane eastGuide, Plane southGuide, Conductance conductance) {
        this(image, eastGuide, southGuide, conductance, conductance);
    }

    /** How freely brightness passes between neighbours. */
    @FunctionalInterface
    interface Conductance {
        /** Fills c from the guide's values at each pixel and at its neighbour to the east, or to the south. */
        void fill(float[] here, float[] next, float[] c);
    }

    /** result = base + step·Σ c·d. The result may be the base, but not the image or a guide. */
    void add(Plane base, float step, Plane result) {
        Parallel.rows(image.height(), (from, to) -> addRows(from, to, base, step, result));
    }

    private static void mean(float[] here, float[] next, float[] c) {
        for (int x = 0; x < c.length; x++) {
            c[x] = 0.5f * (here[x] + next[x]);
        }
    }

    void addRows(int from, int to, Plane base, float step, Plane result) {
        int width = image.width();
        float[] north = new float[width];
        float[] south = new float[width];
        float[] west = new float[width];
        float[] east = new float[width];
        float[] shifted = new float[width];
        if (from > 0) {
            southFlux(from - 1, north);
        }
        for (int y = from; y < to; y++) {
            southFlux(y, south);
            Border.REPEAT_EDGE.shift(eastGuide.row(y), 1, shifted);
            eastward.fill(eastGuide.row(y), shifted, east);
            Border.REPEAT_EDGE.shift(image.row(y), 1, shifted);
            timesDifference(image.row(y), shifted, east);
            System.arraycopy(east, 0, west, 1, width - 1);
            netFlux(north, south, west, east, shifted);
            addScaled(base.row(y), step, shifted, result.row(y));
            float[] spare = north;
            north = south;
            south = spare;
        }
    }

    private void southFlux(int y, float[] flux) {
        int below = Math.min(y + 1, image.height() - 1);
        southward.fill(southGuide.row(y), southGuide.row(below), flux);
        timesDifference(image.row(y), image.row(below), flux);
    }

    private static void timesDifference(float[] here, float[] next, float[] c) {
        for (int x = 0; x < c.length; x++) {
            c[x] *= next[x] - here[x];
        }
    }

    static void netFlux(float[] north, float[] south, float[] west, float[] east, float[] out) {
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
