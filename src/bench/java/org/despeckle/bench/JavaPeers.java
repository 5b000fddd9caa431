package org.despeckle.bench;

import boofcv.alg.filter.blur.BlurImageOps;
import boofcv.concurrency.BoofConcurrency;
import boofcv.struct.image.GrayF32;
import ij.Prefs;
import ij.plugin.filter.GaussianBlur;
import ij.plugin.filter.RankFilters;
import ij.process.FloatProcessor;
import java.util.function.Supplier;
import org.despeckle.image.Plane;

/** ImageJ's and BoofCV's jobs, on floats. */
final class JavaPeers {
    private JavaPeers() {}

    /** ImageJ filters in place, so each call starts with a copy. */
    static Supplier<Object> imageJ(String name, Plane image) {
        Prefs.setThreads(Runtime.getRuntime().availableProcessors());
        float[] pixels = pixels(image);
        return () -> {
            FloatProcessor copy = new FloatProcessor(image.width(), image.height(), pixels.clone());
            switch (name) {
                case "median" -> new RankFilters().rank(copy, 2, RankFilters.MEDIAN);
                case "gaussian" -> new GaussianBlur().blurGaussian(copy, 1.5);
                default -> throw new IllegalArgumentException("ImageJ has no job " + name);
            }
            return copy;
        };
    }

    static Supplier<Object> boofCv(String name, Plane image) {
        BoofConcurrency.setMaxThreads(Runtime.getRuntime().availableProcessors());
        GrayF32 input = new GrayF32(image.width(), image.height());
        input.setData(pixels(image));
        GrayF32 result = input.createSameShape();
        GrayF32 scratch = input.createSameShape();
        return switch (name) {
            case "median" -> () -> BlurImageOps.median(input, result, 2, 2, null);
            case "gaussian" -> () -> BlurImageOps.gaussian(input, result, 1.5, 5, scratch);
            default -> throw new IllegalArgumentException("BoofCV has no job " + name);
        };
    }

    private static float[] pixels(Plane image) {
        float[] pixels = new float[image.width() * image.height()];
        for (int y = 0; y < image.height(); y++) {
            System.arraycopy(image.row(y), 0, pixels, y * image.width(), image.width());
        }
        return pixels;
    }
}
