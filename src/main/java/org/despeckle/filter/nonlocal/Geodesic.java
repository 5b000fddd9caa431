package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import org.despeckle.filter.Context;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Range;
import org.despeckle.filter.Settings;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Convolution;
import org.despeckle.numeric.Exponential;
import org.despeckle.numeric.Parallel;
import org.despeckle.numeric.Pointwise;
import org.despeckle.numeric.Rows;
import org.despeckle.numeric.Tally;

/**
 * The anisotropic geodesic filter: a Gaussian mean of the log image, with distance measured along the image's surface,
 * so that a pixel beyond an edge is far away.
 */
public final class Geodesic implements Filter {
    private static final Parameter.Whole WINDOW = Parameter.window(7, 31);
    private static final Parameter.Real SIGMA = new Parameter.Real(
            "sigma",
            "Reach (px)",
            "Standard deviation of the weights along the image's surface. Larger smooths more.",
            3.0,
            new Range(0.1, 50));
    private static final Parameter.Real CONTRAST = new Parameter.Real(
            "contrast",
            "Edge strength",
            "Pixels of distance that one unit of log brightness counts for. Higher keeps more edges.",
            10.0,
            new Range(0, 1000));
    private static final Parameter.Real PREFILTER = new Parameter.Real(
            "prefilter",
            "First blur (px)",
            "Standard deviation of a Gaussian blur applied first; 0 for none.",
            0.5,
            new Range(0, 10));
    private static final FilterInfo INFO = FilterInfo.of(
                    "geodesic", "Geodesic smoothing", Family.NONLOCAL, "Smooths along structures, not across them")
            .withParameters(WINDOW, SIGMA, CONTRAST, PREFILTER)
            .withStrength(WINDOW, "7 7 7 7 7 7 7 7 9 9 11 13")
            .withStrength(CONTRAST, "100 70 50 30 20 14 10 7 7 5 4 3")
            .withSource(
                    "Khan, Anisotropic geodesic filter for speckle noise reduction and edge preservation in 2D and 3D"
                            + " echocardiography, MSc thesis, University of Alberta, 2018",
                    "Adds contrast, without which log brightness barely lengthens a path.",
                    "Takes the logarithm of 1 + g, with negative values as 0, so that black is defined.");

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        Plane blurred = Convolution.gaussian(grey, settings.get(PREFILTER));
        Plane z = Pointwise.map(blurred, g -> Math.log(1 + Math.max(g, 0)));
        float rate = (float) (0.5 / Math.pow(settings.get(SIGMA), 2));
        Plane mean = new Plane(z.width(), z.height());
        Tally tally = new Tally(context.progress(), z.height());
        Parallel.rows(z.height(), (from, to) -> {
            ShortestPaths paths = new ShortestPaths(
                    z, settings.get(WINDOW), settings.get(CONTRAST).floatValue(), from);
            float[] weight = new float[z.width()];
            float[] total = new float[z.width()];
            for (int y = from; y < to; y++) {
                paths.solveNextRow();
                Arrays.fill(total, 0);
                for (int cell = 0; cell < paths.cells(); cell++) {
                    square(paths.distance(cell), weight);
                    Exponential.decay(weight, rate);
                    Rows.add(weight, total);
                    Rows.addWeightedDifference(weight, paths.height(cell), z.row(y), mean.row(y));
                }
                Rows.addQuotient(z.row(y), mean.row(y), total, mean.row(y));
                tally.step();
            }
        });
        return Pointwise.map(mean, value -> Math.exp(value) - 1);
    }

    private static void square(float[] in, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = in[x] * in[x];
        }
    }
}
