package org.despeckle.filter.diffusion;

import org.despeckle.filter.Context;
import org.despeckle.filter.Divisor;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Range;
import org.despeckle.filter.Settings;
import org.despeckle.filter.Tissue;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.despeckle.numeric.Pointwise;

/**
 * Speckle-reducing anisotropic diffusion, for multiplicative noise. Brightness flows where the local coefficient of
 * variation q is near the speckle's own, q0, and stops where it is much larger.
 */
public final class Srad implements Filter {
    /** Beyond this many times white, the squares of exp(g/255) would overflow. */
    private static final int MOST_WHITES = 40;

    private static final Parameter.Whole ITERATIONS = Parameter.iterations(30, 2000);
    private static final Parameter.Real STEP = new Parameter.Real(
            "step", "Time step", "How far each iteration goes. Larger smooths more.", 0.25, new Range(0.001, 1));
    private static final Parameter.Choice<Domain> DOMAIN = new Parameter.Choice<>(
            "domain",
            "Image scale",
            "Log for images as a scanner shows them; linear for envelope data that is not compressed.",
            Domain.LOG);
    private static final FilterInfo INFO = FilterInfo.of(
                    "srad", "Speckle diffusion", Family.DIFFUSION, "Evens out regions and keeps their borders crisp")
            .withParameters(ITERATIONS, STEP, DOMAIN)
            .withStrength(ITERATIONS, "3 5 7 10 14 18 24 30 36 45 55 65 80 100 120")
            .withBookName("DsFsrad")
            .withSource(
                    "Yu and Acton, Speckle reducing anisotropic diffusion, IEEE Transactions on Image Processing"
                            + " 11(11), 2002, as in listing 5.1 of Loizou and Pattichis",
                    "The speckle level is the median over tissue blocks, so no homogeneous region need be drawn.",
                    "Grey levels are scaled by white, not stretched to the image's own range, and are scaled back.",
                    "The diffusion coefficient is clamped to between 0 and 1.");

    /** How grey levels relate to the echo amplitude u, on which the filter works. */
    enum Domain {
        LOG,
        LINEAR
    }

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        boolean log = settings.get(DOMAIN) == Domain.LOG;
        int iterations = settings.get(ITERATIONS);
        float step = settings.get(STEP).floatValue();
        Tissue sample = context.noiseSample(grey);
        Flow flow = new Flow(Pointwise.map(grey, log ? Srad::uncompress : g -> Math.max(g, 0) + 1));
        Plane coefficient = new Plane(grey.width(), grey.height());
        for (int i = 1; i <= iterations; i++) {
            double speckle =
                    sample.blockMedian(flow.image(), (mean, variance) -> variance / Divisor.guard(mean * mean));
            fillCoefficient(flow.image(), (float) speckle, coefficient);
            flow.advance(step / 4, coefficient, (here, next, c) -> System.arraycopy(next, 0, c, 0, c.length));
            context.progress().report((double) i / iterations);
        }
        return Pointwise.map(flow.image(), log ? u -> 255 * Math.log(u) : u -> u - 1);
    }

    private static double uncompress(double grey) {
        if (Math.abs(grey) > MOST_WHITES * 255) {
            throw new DespeckleException("srad cannot take values beyond " + MOST_WHITES
                    + " times white as a display image. Raise white, or use srad:domain=linear.");
        }
        return Math.exp(grey / 255);
    }

    /** The speckle level is q0². */
    private static void fillCoefficient(Plane u, float speckle, Plane coefficient) {
        Parallel.rows(u.height(), (from, to) -> {
            Differences differences = new Differences(u.width());
            for (int y = from; y < to; y++) {
                float[] row = coefficient.row(y);
                differences.load(u, y);
                squaredNeighbourMean(u.row(y), differences.sum(), row);
                squaredVariation(differences.sum(), differences.squares(), row);
                toCoefficient(speckle, row);
            }
        });
    }

    /** u²·(1 + L/4)², where L = Σd/u. */
    private static void squaredNeighbourMean(float[] u, float[] sum, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float mean = u[x] + sum[x] * 0.25f;
            out[x] = Divisor.guard(mean * mean);
        }
    }

    /** q² = (½Σd²/u² − L²/16)/(1 + L/4)², with u² cancelled. */
    private static void squaredVariation(float[] sum, float[] squares, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (0.5f * squares[x] - 0.0625f * sum[x] * sum[x]) / row[x];
        }
    }

    /** c = 1/(1 + (q² − q0²)/(q0²·(1 + q0²))), at most 1. */
    private static void toCoefficient(float speckle, float[] row) {
        float scale = Divisor.guard(speckle * (1 + speckle));
        for (int x = 0; x < row.length; x++) {
            row[x] = scale / (scale + Math.max(row[x] - speckle, 0));
        }
    }
}
