package org.despeckle.bench;

import java.util.function.Supplier;
import nu.pattern.OpenCV;
import org.despeckle.image.Plane;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.opencv.photo.Photo;

/** OpenCV's jobs, at our filters' defaults. They write to matrices that are allocated once. */
final class OpenCv {
    private static final Size WINDOW = new Size(5, 5);

    static {
        OpenCV.loadLocally();
        Core.setNumThreads(Runtime.getRuntime().availableProcessors());
    }

    private final Mat floats;
    private final Mat bytes = new Mat();
    private final Mat mean = new Mat();
    private final Mat square = new Mat();
    private final Mat variance = new Mat();
    private final Mat gain = new Mat();
    private final Mat result = new Mat();

    OpenCv(Plane image) {
        floats = new Mat(image.height(), image.width(), CvType.CV_32F);
        for (int y = 0; y < image.height(); y++) {
            floats.put(y, 0, image.row(y));
        }
        floats.convertTo(bytes, CvType.CV_8U);
    }

    Supplier<Object> job(String name) {
        Runnable call = switch (name) {
            case "nlocal" -> () -> Photo.fastNlMeansDenoising(bytes, result, 20, 5, 11);
            case "wiener" -> this::wiener;
            case "lsmv" -> this::lsmv;
            case "median" -> () -> Imgproc.medianBlur(floats, result, 5);
            case "median8" -> () -> Imgproc.medianBlur(bytes, result, 5);
            case "gaussian" -> () -> Imgproc.GaussianBlur(floats, result, new Size(11, 11), 1.5);
            case "bilateral" -> () -> Imgproc.bilateralFilter(floats, result, 7, 30, 2);
            default -> throw new IllegalArgumentException("OpenCV has no job " + name);
        };
        return () -> {
            call.run();
            return result;
        };
    }

    /** k = max(v − n, 0)/max(v, n) */
    private void wiener() {
        moments();
        Scalar noise = Core.mean(variance);
        Core.max(variance, noise, variance);
        Core.subtract(variance, noise, gain);
        Core.divide(gain, variance, gain);
        blend();
    }

    /** k = v/(m²·s + v + 6.5025) */
    private void lsmv() {
        moments();
        double level = Core.mean(floats).val[0];
        double spread = floats.dot(floats) / floats.total() - level * level;
        Core.addWeighted(square, spread / (255 * level), variance, 1, 6.5025, gain);
        Core.divide(variance, gain, gain);
        blend();
    }

    private void moments() {
        Imgproc.blur(floats, mean, WINDOW);
        Core.multiply(floats, floats, square);
        Imgproc.blur(square, variance, WINDOW);
        Core.multiply(mean, mean, square);
        Core.subtract(variance, square, variance);
    }

    /** f = m + k·(g − m) */
    private void blend() {
        Core.subtract(floats, mean, result);
        Core.multiply(result, gain, result);
        Core.add(result, mean, result);
    }
}
