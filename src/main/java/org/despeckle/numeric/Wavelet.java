package org.despeckle.numeric;

import java.util.function.IntToDoubleFunction;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;

/** The decimated Symlet-4 transform, mirrored with the edge pixel repeated, as PyWavelets' {@code wavedec2} has it. */
public final class Wavelet {
    private static final float[] LOW = {
        -0.075765714f, -0.029635528f, 0.49761868f, 0.8037388f, 0.2978578f, -0.099219546f, -0.012603967f, 0.0322231f
    };
    private static final float[] HIGH = {-LOW[7], LOW[6], -LOW[5], LOW[4], -LOW[3], LOW[2], -LOW[1], LOW[0]};

    private Wavelet() {}

    /**
     * Moves every detail coefficient towards zero, and rebuilds the image.
     *
     * @param threshold how far at each level, where 1 is the finest
     */
    public static Plane shrink(Plane image, int levels, IntToDoubleFunction threshold, Progress progress) {
        return shrink(image, 1, levels, threshold, progress);
    }

    private static Plane shrink(Plane image, int level, int levels, IntToDoubleFunction threshold, Progress progress) {
        if (level > levels) {
            return image;
        }
        float amount = (float) threshold.applyAsDouble(level);
        // Only columns are transformed, since that vectorises; rows are turned into columns first.
        Plane low = transpose(analyse(image, LOW));
        Plane high = transpose(analyse(image, HIGH));
        progress.report((level - 0.5) / (2 * levels));
        Plane coarse = shrink(analyse(low, LOW), level + 1, levels, threshold, progress);
        Plane newLow = synthesise(coarse, soften(analyse(low, HIGH), amount), low.height());
        Plane newHigh =
                synthesise(soften(analyse(high, LOW), amount), soften(analyse(high, HIGH), amount), high.height());
        progress.report(1 - (level - 0.5) / (2 * levels));
        return synthesise(transpose(newLow), transpose(newHigh), image.height());
    }

    private static Plane analyse(Plane image, float[] taps) {
        Plane half = new Plane(image.width(), (image.height() + taps.length - 1) / 2);
        Parallel.rows(half.height(), (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int tap = 0; tap < taps.length; tap++) {
                    int source = Border.REPEAT_EDGE.index(2 * y + 1 - tap, image.height());
                    addMultiple(image.row(source), taps[tap], half.row(y));
                }
            }
        });
        return half;
    }

    /** The wavelet is orthogonal, so each coefficient goes back through the taps that made it. */
    private static Plane synthesise(Plane low, Plane high, int height) {
        Plane whole = new Plane(low.width(), height);
        Parallel.rows(height, (from, to) -> {
            for (int y = from; y < to; y++) {
                for (int tap = 1 - y % 2; tap < LOW.length; tap += 2) {
                    addMultiple(low.row((y + tap) / 2), LOW[tap], whole.row(y));
                    addMultiple(high.row((y + tap) / 2), HIGH[tap], whole.row(y));
                }
            }
        });
        return whole;
    }

    private static void addMultiple(float[] row, float factor, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += factor * row[x];
        }
    }

    /** Soft thresholding, in place. */
    private static Plane soften(Plane detail, float amount) {
        for (int y = 0; y < detail.height(); y++) {
            soften(detail.row(y), amount);
        }
        return detail;
    }

    private static void soften(float[] row, float amount) {
        for (int x = 0; x < row.length; x++) {
            row[x] -= Math.max(-amount, Math.min(amount, row[x]));
        }
    }

    private static Plane transpose(Plane image) {
        Plane turned = new Plane(image.height(), image.width());
        Parallel.rows(turned.height(), (from, to) -> {
            for (int y = from; y < to; y++) {
                float[] row = turned.row(y);
                for (int x = 0; x < row.length; x++) {
                    row[x] = image.get(y, x);
                }
            }
        });
        return turned;
    }
}
