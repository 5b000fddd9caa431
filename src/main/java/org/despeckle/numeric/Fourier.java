package org.despeckle.numeric;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;
import org.jtransforms.dct.DoubleDCT_1D;
import org.jtransforms.dht.DoubleDHT_1D;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * Filtering by frequency, at any image size. Gains are real and ignore the sign of either frequency, so real transforms
 * (Hartley and cosine) give what a complex FFT would, in less time and memory. Take every JTransforms plan from here.
 */
public final class Fourier {
    static {
        // On long lines JTransforms would start threads of its own, which ignore our cap and keep the JVM alive.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    private Fourier() {}

    /** The factor for the wave with index u across the image and v down it. */
    @FunctionalInterface
    public interface Gain {
        double at(int u, int v);
    }

    private record Transform(Consumer<double[]> forward, Consumer<double[]> inverse) {}

    /** A complex FFT that stays on the calling thread. */
    public static DoubleFFT_1D plan(int length) {
        return new DoubleFFT_1D(length);
    }

    /** Filters an image that repeats beyond its edges. The gain's indices count cycles per image. */
    public static Plane periodic(Plane image, Gain gain, Progress progress) {
        Gain folded = (u, v) -> gain.at(Math.min(u, image.width() - u), Math.min(v, image.height() - v));
        return filter(image, Fourier::hartley, folded, progress);
    }

    /** Filters an image that is mirrored with the edge pixel repeated. The gain's indices count half cycles per image. */
    public static Plane mirrored(Plane image, Gain gain, Progress progress) {
        return filter(image, Fourier::cosine, gain, progress);
    }

    private static Transform hartley(int length) {
        DoubleDHT_1D plan = new DoubleDHT_1D(length);
        return new Transform(plan::forward, line -> plan.inverse(line, true));
    }

    private static Transform cosine(int length) {
        DoubleDCT_1D plan = new DoubleDCT_1D(length);
        return new Transform(line -> plan.forward(line, true), line -> plan.inverse(line, true));
    }

    private static Plane filter(Plane image, IntFunction<Transform> transforms, Gain gain, Progress progress) {
        int width = image.width();
        int height = image.height();
        Plane result = image.copy();
        Tally tally = new Tally(progress, 2L * height + width);
        Parallel.eachWithScratch(
                height, () -> rows(result, transforms.apply(width).forward(), tally));
        Parallel.eachWithScratch(width, () -> columns(result, transforms.apply(height), gain, tally));
        Parallel.eachWithScratch(
                height, () -> rows(result, transforms.apply(width).inverse(), tally));
        return result;
    }

    private static IntConsumer rows(Plane image, Consumer<double[]> transform, Tally tally) {
        double[] line = new double[image.width()];
        return y -> {
            float[] row = image.row(y);
            Arrays.setAll(line, x -> row[x]);
            transform.accept(line);
            for (int x = 0; x < row.length; x++) {
                row[x] = (float) line[x];
            }
            tally.step();
        };
    }

    private static IntConsumer columns(Plane image, Transform transform, Gain gain, Tally tally) {
        double[] line = new double[image.height()];
        return u -> {
            Arrays.setAll(line, y -> image.get(u, y));
            transform.forward().accept(line);
            Arrays.setAll(line, v -> line[v] * gain.at(u, v));
            transform.inverse().accept(line);
            for (int y = 0; y < line.length; y++) {
                image.set(u, y, (float) line[y]);
            }
            tally.step();
        };
    }
}
