package org.despeckle.filter.diffusion;

import org.despeckle.filter.Divisor;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Convolution;
import org.despeckle.numeric.Parallel;
import org.despeckle.numeric.Rows;

/**
 * The D = [a b; b c] of coherent diffusion, for alpha = 1, and the planes it is built in. With the structure tensor J,
 * the vector (J11 − J22, 2·J12) has the eigenvalues' gap as its length and twice the gradient's angle as its direction,
 * so no eigenvector is needed.
 */
final class DiffusionTensor {
    private final int width;
    private final int height;
    private final double rho;
    private final Plane dx;
    private final Plane dy;
    private final Plane gap;
    private Plane cosine;
    private Plane sine;

    DiffusionTensor(int width, int height, double rho) {
        this.width = width;
        this.height = height;
        this.rho = rho;
        dx = new Plane(width, height);
        dy = new Plane(width, height);
        gap = new Plane(width, height);
        cosine = new Plane(width, height);
        sine = new Plane(width, height);
    }

    /** μ1 − μ2 of the image last measured. */
    Plane gap() {
        return gap;
    }

    void measure(Plane image) {
        Parallel.rows(height, (from, to) -> {
            Central central = new Central(width);
            for (int y = from; y < to; y++) {
                central.across(image.row(y), dx.row(y));
                Central.down(image, y, dy.row(y));
                doubleAngle(dx.row(y), dy.row(y), cosine.row(y), sine.row(y));
            }
        });
        cosine = Convolution.gaussian(cosine, rho);
        sine = Convolution.gaussian(sine, rho);
        Parallel.rows(height, (from, to) -> {
            for (int y = from; y < to; y++) {
                length(cosine.row(y), sine.row(y), gap.row(y));
            }
        });
    }

    /** Takes one step from the image last measured, and uses up the measurement. */
    void diffuse(Flow flow, float step, double level) {
        float scale = (float) (1 / Divisor.guard(level * level));
        Plane a = cosine;
        Plane c = gap;
        Parallel.rows(height, (from, to) -> {
            float[] damping = new float[width];
            for (int y = from; y < to; y++) {
                damping(gap.row(y), scale, damping);
                timesOffDiagonal(damping, sine.row(y), step, dx.row(y), dy.row(y));
                toDiagonal(damping, a.row(y), c.row(y));
            }
        });
        flow.advance(step, new Flux(flow.image(), a, c, Flux.MEAN));
        Parallel.rows(height, (from, to) -> {
            Central central = new Central(width);
            float[] term = new float[width];
            for (int y = from; y < to; y++) {
                central.across(dy.row(y), term);
                Rows.add(term, flow.image().row(y));
                Central.down(dx, y, term);
                Rows.add(term, flow.image().row(y));
            }
        });
    }

    private static void doubleAngle(float[] dx, float[] dy, float[] cosine, float[] sine) {
        for (int x = 0; x < dx.length; x++) {
            cosine[x] = dx[x] * dx[x] - dy[x] * dy[x];
            sine[x] = 2 * dx[x] * dy[x];
        }
    }

    private static void length(float[] cosine, float[] sine, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (float) Math.sqrt(cosine[x] * cosine[x] + sine[x] * sine[x]);
        }
    }

    /** min(gap²/s², 1)/(2·gap) */
    private static void damping(float[] gap, float scale, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 0.5f * Math.min(gap[x] * scale, 1 / Divisor.guard(gap[x]));
        }
    }

    /** Multiplies the gradient by step·b. */
    private static void timesOffDiagonal(float[] damping, float[] sine, float step, float[] dx, float[] dy) {
        for (int x = 0; x < dx.length; x++) {
            float b = -step * damping[x] * sine[x];
            dx[x] *= b;
            dy[x] *= b;
        }
    }

    /** Turns the cosine into a and the gap into c. */
    private static void toDiagonal(float[] damping, float[] a, float[] c) {
        for (int x = 0; x < a.length; x++) {
            float cosine = a[x];
            float gap = c[x];
            a[x] = 1 - damping[x] * (gap + cosine);
            c[x] = 1 - damping[x] * (gap - cosine);
        }
    }
}
