package org.despeckle.numeric;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;

/**
 * Filtering by frequency, at any image size. Gains are real and ignore the sign of either frequency, so real transforms
 * (Hartley and cosine) give what a complex FFT would, in less time and memory.
 */
public final class Fourier {
    private Fourier() {}

    /** The factor for the wave with index u across the image and v down it. */
    @FunctionalInterface
    public interface Gain {
        double at(int u, int v);
    }

    /** Filters an image that repeats beyond its edges. The gain's indices count cycles per image. */
    public static Plane periodic(Plane image, Gain gain, Progress progress) {
        Gain folded = (u, v) -> gain.at(Math.min(u, image.width() - u), Math.min(v, image.height() - v));
        return filter(image, RealTransform::hartley, folded, progress);
    }

    /** Filters an image that is mirrored with the edge pixel repeated. The gain's indices count half cycles per image. */
    public static Plane mirrored(Plane image, Gain gain, Progress progress) {
        return filter(image, RealTransform::cosine, gain, progress);
    }

    /** Lines go two at a time; an odd one out goes with itself. */
    private static Plane filter(Plane image, IntFunction<RealTransform> transforms, Gain gain, Progress progress) {
        int width = image.width();
        int height = image.height();
        int rowPairs = (height + 1) / 2;
        int columnPairs = (width + 1) / 2;
        Plane result = image.copy();
        Tally tally = new Tally(progress, 2L * rowPairs + columnPairs);
        Parallel.eachRow(rowPairs, () -> rows(result, transforms.apply(width)::forward, tally));
        Parallel.eachRow(columnPairs, () -> columns(result, transforms.apply(height), gain, tally));
        Parallel.eachRow(rowPairs, () -> rows(result, transforms.apply(width)::inverse, tally));
        return result;
    }

    private static IntConsumer rows(Plane image, Consumer<double[]> transform, Tally tally) {
        double[] pair = new double[2 * image.width()];
        return index -> {
            int y = 2 * index;
            float[] first = image.row(y);
            float[] second = image.row(Math.min(y + 1, image.height() - 1));
            for (int x = 0; x < first.length; x++) {
                pair[2 * x] = first[x];
                pair[2 * x + 1] = second[x];
            }
            transform.accept(pair);
            for (int x = 0; x < first.length; x++) {
                first[x] = (float) pair[2 * x];
                second[x] = (float) pair[2 * x + 1];
            }
            tally.step();
        };
    }

    private static IntConsumer columns(Plane image, RealTransform transform, Gain gain, Tally tally) {
        int height = image.height();
        double[] pair = new double[2 * height];
        return index -> {
            int u = 2 * index;
            int next = Math.min(u + 1, image.width() - 1);
            for (int y = 0; y < height; y++) {
                pair[2 * y] = image.get(u, y);
                pair[2 * y + 1] = image.get(next, y);
            }
            transform.forward(pair);
            for (int v = 0; v < height; v++) {
                pair[2 * v] *= gain.at(u, v);
                pair[2 * v + 1] *= gain.at(next, v);
            }
            transform.inverse(pair);
            for (int y = 0; y < height; y++) {
                image.set(u, y, (float) pair[2 * y]);
                image.set(next, y, (float) pair[2 * y + 1]);
            }
            tally.step();
        };
    }
}
