package org.despeckle.filter.diffusion;

import java.util.Arrays;
import org.despeckle.filter.Range;
import org.despeckle.filter.Tissue;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;
import org.despeckle.numeric.Border;
import org.despeckle.numeric.Exponential;
import org.despeckle.numeric.Parallel;
import org.despeckle.numeric.Rows;

/**
 * Zhang's diffusion coupled with a shock filter. A guide z diffuses alongside the image b, which is steepened where z
 * has an edge: b −= step·ratio·E·sign(G∗z_ηη)·|∇b|, with E = 1 − exp(−M²/2k²) for the gradient magnitude M of G∗z.
 */
public record ShockDiffusion(NonlinearDiffusion diffusion, double ratio, Plane guide, double guideThreshold) {
    /** Up to the largest that the thesis uses. */
    public static final Range RATIOS = new Range(0, 5);

    public static final String NORMALISED =
            "The second derivative along the gradient is divided by the squared gradient, which equation 5.8 omits.";

    /** Scaled by this and clamped, a number becomes its sign in a loop that vectorises. */
    private static final float STEEP = 1e30f;

    public Plane apply(Plane image, double k, Tissue tissue, Progress progress) {
        Run run = new Run(this, image);
        return diffusion.repeat(run.flow, () -> run.advance(k), tissue, progress);
    }

    private static final class Run {
        private final ShockDiffusion shock;
        private final Flow flow;
        private final Flow guide;
        private final Plane curvature;
        private Plane blurredGuide;

        Run(ShockDiffusion shock, Plane image) {
            this.shock = shock;
            flow = new Flow(image.copy());
            guide = new Flow(shock.guide.copy());
            curvature = new Plane(image.width(), image.height());
            blurredGuide = NonlinearDiffusion.blur(shock.guide);
        }

        void advance(double k) {
            shock.diffusion.advance(guide, blurredGuide, shock.guideThreshold);
            blurredGuide = NonlinearDiffusion.blur(guide.image());
            Curvature.fill(guide.image(), curvature);
            Plane side = NonlinearDiffusion.blur(curvature);
            shock.diffusion.advance(flow, NonlinearDiffusion.blur(flow.image()), k);
            Parallel.rows(side.height(), (from, to) -> steepen(from, to, side));
        }

        private void steepen(int from, int to, Plane side) {
            Plane before = flow.previous();
            int width = before.width();
            Differences differences = new Differences(width);
            float[] west = new float[width];
            float[] east = new float[width];
            float[] slope = new float[width];
            float weight = (float) (shock.diffusion.step() * shock.ratio);
            for (int y = from; y < to; y++) {
                Border.REPEAT_EDGE.shift(before.row(y), -1, west);
                Border.REPEAT_EDGE.shift(before.row(y), 1, east);
                Arrays.fill(slope, 0);
                addSquaredMinmod(west, before.row(y), east, slope);
                addSquaredMinmod(Central.above(before, y), before.row(y), Central.below(before, y), slope);
                Rows.sqrt(slope, slope);
                timesSign(side.row(y), slope);
                differences.load(blurredGuide, y);
                float[] flatness = differences.squares();
                Exponential.decay(flatness, NonlinearDiffusion.rate(shock.guideThreshold) / 4);
                subtractAtEdges(weight, flatness, slope, flow.image().row(y));
            }
        }
    }

    /** Minmod is the gentler of the two one-sided differences, or 0 at a peak or a trough. */
    private static void addSquaredMinmod(float[] before, float[] here, float[] after, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            float back = here[x] - before[x];
            float ahead = after[x] - here[x];
            float minmod = Math.max(Math.min(back, ahead), Math.min(Math.max(back, ahead), 0));
            sum[x] += minmod * minmod;
        }
    }

    private static void timesSign(float[] signed, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] *= Math.max(-1, Math.min(1, signed[x] * STEEP));
        }
    }

    private static void subtractAtEdges(float weight, float[] flatness, float[] slope, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] -= weight * (1 - flatness[x]) * slope[x];
        }
    }
}
