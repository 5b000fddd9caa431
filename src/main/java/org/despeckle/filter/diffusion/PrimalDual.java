package org.despeckle.filter.diffusion;

import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;
import org.despeckle.numeric.Parallel;

/**
 * Chambolle and Pock's accelerated primal-dual method for {@link Tv}. A field p, no longer than the weight, climbs the
 * gradient of the extrapolated image, and the image f moves towards g + div p.
 */
final class PrimalDual {
    /** How fast the steps adapt. Anything up to 1, the convexity of the fidelity term, converges. */
    private static final double ACCELERATION = 0.5;

    /** The squared norm of the gradient operator, which bounds the product of the two steps. */
    private static final int GRADIENT_NORM = 8;

    private final Plane grey;
    private final float weight;
    private final Plane image;
    private final Plane ahead;
    private final Plane east;
    private final Plane south;
    private double step = 1;

    PrimalDual(Plane grey, float weight) {
        this.grey = grey;
        this.weight = weight;
        image = grey.copy();
        ahead = grey.copy();
        east = new Plane(grey.width(), grey.height());
        south = new Plane(grey.width(), grey.height());
    }

    /** The present estimate, which the next step overwrites. */
    Plane image() {
        return image;
    }

    void advance() {
        double shrink = 1 / Math.sqrt(1 + 2 * ACCELERATION * step);
        Parallel.rows(grey.height(), this::moveField);
        Parallel.rows(grey.height(), (from, to) -> moveImage(from, to, (float) shrink));
        step *= shrink;
    }

    private void moveField(int from, int to) {
        float rate = (float) (1 / (GRADIENT_NORM * step));
        float[] scratch = new float[grey.width()];
        for (int y = from; y < to; y++) {
            Border.REPEAT_EDGE.shift(ahead.row(y), 1, scratch);
            climb(ahead.row(y), scratch, rate, east.row(y));
            climb(ahead.row(y), Central.below(ahead, y), rate, south.row(y));
            shortening(east.row(y), south.row(y), weight, scratch);
            scaleBoth(scratch, east.row(y), south.row(y));
        }
    }

    private void moveImage(int from, int to, float momentum) {
        int width = grey.width();
        float rate = (float) (step / (1 + step));
        float[] none = new float[width];
        float[] west = new float[width];
        float[] divergence = new float[width];
        for (int y = from; y < to; y++) {
            System.arraycopy(east.row(y), 0, west, 1, width - 1);
            Flux.netFlux(y == 0 ? none : south.row(y - 1), south.row(y), west, east.row(y), divergence);
            relax(grey.row(y), divergence, rate, momentum, image.row(y), ahead.row(y));
        }
    }

    private static void climb(float[] here, float[] next, float rate, float[] p) {
        for (int x = 0; x < p.length; x++) {
            p[x] += rate * (next[x] - here[x]);
        }
    }

    private static void shortening(float[] a, float[] b, float longest, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = longest / Math.max(longest, (float) Math.sqrt(a[x] * a[x] + b[x] * b[x]));
        }
    }

    private static void scaleBoth(float[] factor, float[] a, float[] b) {
        for (int x = 0; x < factor.length; x++) {
            a[x] *= factor[x];
            b[x] *= factor[x];
        }
    }

    private static void relax(float[] g, float[] divergence, float rate, float momentum, float[] f, float[] ahead) {
        for (int x = 0; x < f.length; x++) {
            float change = rate * (g[x] - f[x] + divergence[x]);
            float next = f[x] + change;
            f[x] = next;
            ahead[x] = next + momentum * change;
        }
    }
}
