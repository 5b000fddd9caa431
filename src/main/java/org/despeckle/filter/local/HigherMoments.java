package org.despeckle.filter.local;

import org.despeckle.filter.Context;
import org.despeckle.filter.Divisor;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Tissue;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;
import org.despeckle.numeric.Neighbourhood;
import org.despeckle.numeric.Passes;

/**
 * A window's mean m, and a variance w that blends its central moments: w = Σc·s/Σc with c = s/(1 + s), over s2 = μ2,
 * s3 = |μ3|^(2/3) and s4 = √μ4. The filters built on it give f = m + k·(g − m) with k = (w − SD²)/w.
 */
record HigherMoments(double mean, double variance) {
    static final Parameter.Whole WINDOW = Parameter.window(5, 51);
    static final String SOURCE = FilterInfo.BOOK + ", section 3.2";
    static final String UNITS = "The third and fourth moments are turned into variances; the book adds unlike units.";

    /** Which pixels of a square window are measured. */
    @FunctionalInterface
    interface Shape {
        HigherMoments measure(Plane padded, int left, int top, int side);
    }

    static HigherMoments of(PowerSums sums) {
        double n = sums.n();
        double s2 = sums.squares() / (n * n * n);
        double s4 = Math.sqrt(sums.fourths() / n) / (n * n);
        // The book's c3·s3 ≤ c2·s2 ≤ c4·s4 comes to μ3² ≤ μ2³, since c·s rises with s and s4 is never below s2.
        double cubed = sums.cubes() * sums.cubes();
        boolean mild = n * cubed <= sums.squares() * sums.squares() * sums.squares();
        double s3 = mild ? Math.cbrt(cubed / (n * n)) / (n * n) : 0;
        double c2 = s2 / (1 + s2);
        double c3 = s3 / (1 + s3);
        double c4 = s4 / (1 + s4);
        return new HigherMoments(sums.mean(), (c2 * s2 + c3 * s3 + c4 * s4) / Divisor.guard(c2 + c3 + c4));
    }

    static Plane filter(Plane grey, int side, int iterations, Context context, Shape shape) {
        Tissue tissue = context.tissue(grey);
        return Passes.repeat(grey, iterations, context.progress(), (image, progress) -> {
            double noise = Math.pow(tissue.sd(image), 2);
            Plane padded = Border.REPEAT_EDGE.pad(image, side / 2);
            return Neighbourhood.byRows(image.height(), progress, y -> {
                float[] row = image.row(y).clone();
                for (int x = 0; x < row.length; x++) {
                    row[x] = shape.measure(padded, x, y, side).restore(row[x], noise);
                }
                return row;
            });
        });
    }

    private float restore(float g, double noise) {
        return (float) (mean + Math.max(0, variance - noise) / Divisor.guard(variance) * (g - mean));
    }
}
