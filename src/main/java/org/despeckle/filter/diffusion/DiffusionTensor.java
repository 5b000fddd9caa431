package org.despeckle.filter.diffusion;

import org.despeckle.filter.Divisor;
import org.despeckle.numeric.Lines;
import org.despeckle.numeric.Smoothing;

/**
 * The D = [a b; b c] of coherent diffusion, for alpha = 1. With the structure tensor J, the vector (J11 − J22, 2·J12)
 * has the eigenvalues' gap as its length and twice the gradient's angle as its direction, so no eigenvector is needed.
 * One a thread.
 */
final class DiffusionTensor {
    /** A step needs a row and its two neighbours. */
    private static final int KEPT = 3;

    private final Lines image;
    private final Central central;
    private final Lines dx;
    private final Lines dy;
    private final Lines cosine;
    private final Lines sine;

    /** J is smoothed with the kernel. */
    DiffusionTensor(Lines image, float[] kernel) {
        this.image = image;
        central = new Central(image.width());
        dx = image.derive(kernel.length + KEPT, (y, out) -> central.across(image.row(y), out));
        dy = image.derive(kernel.length + KEPT, (y, out) -> Central.down(image, y, out));
        cosine = smoothed(kernel, (y, out) -> differenceOfSquares(dx.row(y), dy.row(y), out));
        sine = smoothed(kernel, (y, out) -> product(2, dx.row(y), dy.row(y), out));
    }

    private Lines smoothed(float[] kernel, Lines.Formula formula) {
        return image.derive(KEPT, new Smoothing(image.derive(kernel.length, formula), kernel));
    }

    /** μ1 − μ2 */
    void gap(int y, float[] out) {
        length(cosine.row(y), sine.row(y), out);
    }

    /** The image after one step, where nothing crosses an edge whose gap reaches the level. */
    Lines.Formula step(float step, double level) {
        float scale = (float) (1 / Divisor.guard(level * level));
        Lines gap = image.derive(KEPT, this::gap);
        Lines damping = image.derive(KEPT, (y, out) -> damping(gap.row(y), scale, out));
        Lines a = image.derive(KEPT, (y, out) -> diagonal(damping.row(y), gap.row(y), 1, cosine.row(y), out));
        Lines c = image.derive(KEPT, (y, out) -> diagonal(damping.row(y), gap.row(y), -1, cosine.row(y), out));
        Lines b = image.derive(KEPT, (y, out) -> product(-step, damping.row(y), sine.row(y), out));
        Lines bx = image.derive(KEPT, (y, out) -> product(1, b.row(y), dx.row(y), out));
        Flux flux = new Flux(image, a, c, Flux.MEAN, Flux.MEAN);
        float[] mixed = new float[image.width()];
        return (y, out) -> {
            product(1, b.row(y), dy.row(y), mixed);
            central.across(mixed, mixed);
            addHalfDifference(image.row(y), bx.above(y), bx.below(y), mixed);
            flux.add(y, mixed, step, out);
        };
    }

    private static void differenceOfSquares(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] * a[x] - b[x] * b[x];
        }
    }

    private static void product(float factor, float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = factor * a[x] * b[x];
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

    private static void diagonal(float[] damping, float[] gap, float sign, float[] cosine, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = 1 - damping[x] * (gap[x] + sign * cosine[x]);
        }
    }

    private static void addHalfDifference(float[] base, float[] before, float[] after, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] = base[x] + (sum[x] + 0.5f * (after[x] - before[x]));
        }
    }
}
