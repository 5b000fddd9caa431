package org.despeckle.filter.diffusion;

import org.despeckle.filter.Divisor;
import org.despeckle.filter.Tissue;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;
import org.despeckle.numeric.Convolution;
import org.despeckle.numeric.Exponential;
import org.despeckle.numeric.Parallel;
import org.despeckle.numeric.Rows;

/**
 * Zhang's regularised diffusion: g += step·Σ exp(−e²/2k²)·d, where d is the difference to a neighbour and e is the same
 * difference after a Gaussian blur of one pixel.
 *
 * @param leastChange it stops after the step whose mean absolute change in the tissue is below this
 * @param iterations the most steps it takes
 */
public record NonlinearDiffusion(double step, double leastChange, int iterations) {
    private static final double DEVIATION_OF_UNIT_NORMAL = 0.6745;

    /** The k that tells edges from noise: a robust standard deviation of the gradient magnitude ½√Σd². */
    public static double threshold(Plane image, Tissue tissue) {
        Plane magnitude = new Plane(image.width(), image.height());
        Parallel.rows(image.height(), (from, to) -> {
            Differences differences = new Differences(image.width());
            for (int y = from; y < to; y++) {
                differences.load(image, y);
                Rows.sqrt(differences.squares(), magnitude.row(y));
            }
        });
        return tissue.medianDeviation(magnitude) / 2 / DEVIATION_OF_UNIT_NORMAL;
    }

    public Plane apply(Plane image, double k, Tissue tissue, Progress progress) {
        float rate = (float) (1 / Divisor.guard(2 * k * k));
        Flow flow = new Flow(image.copy());
        for (int i = 1; i <= iterations; i++) {
            flow.advance((float) step, Convolution.gaussian(flow.image(), 1), (here, next, c) -> {
                squaredDifference(here, next, c);
                Exponential.decay(c, rate);
            });
            progress.report((double) i / iterations);
            if (tissue.meanChange(flow.previous(), flow.image()) < leastChange) {
                break;
            }
        }
        return flow.image();
    }

    private static void squaredDifference(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float difference = a[x] - b[x];
            out[x] = difference * difference;
        }
    }
}
