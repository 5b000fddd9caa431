package org.despeckle.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/** The metrics, slowly and straight from their definitions. */
record PlainMetrics(Plane reference, Plane filtered, Plane unfiltered, double white, Mask roi, List<Mask> regions) {

    private record Pairs(double[] r, double[] f) {
        double mean(DoubleBinaryOperator term) {
            return IntStream.range(0, r.length)
                    .mapToDouble(i -> term.applyAsDouble(r[i], f[i]))
                    .average()
                    .orElse(Double.NaN);
        }

        double error(double power) {
            return mean((a, b) -> Math.pow(Math.abs(a - b), power));
        }

        double covariance() {
            double mr = average(r);
            double mf = average(f);
            return mean((a, b) -> (a - mr) * (b - mf));
        }

        double pearson() {
            return covariance() / Math.sqrt(variance(r) * variance(f));
        }
    }

    double of(Metric metric) {
        Pairs p = pixels(reference, roi);
        Pairs a = pixels(unfiltered, regions.get(0));
        Pairs b = pixels(unfiltered, regions.get(1));
        return switch (metric) {
            case MSE -> p.error(2);
            case RMSE -> Math.sqrt(p.error(2));
            case MAE -> p.error(1);
            case ERR3 -> Math.pow(p.error(3), 1.0 / 3);
            case ERR4 -> Math.pow(p.error(4), 1.0 / 4);
            case GAE -> Math.exp(p.mean((r, f) -> Math.log(Math.sqrt(Math.abs(r - f)))));
            case MD ->
                IntStream.range(0, p.r.length)
                        .mapToDouble(i -> Math.abs(p.r[i] - p.f[i]))
                        .max()
                        .orElse(Double.NaN);
            case AD -> p.mean((r, f) -> r - f);
            case NAE -> p.error(1) / p.mean((r, f) -> Math.abs(r));
            case PSNR -> 10 * Math.log10(white * white / p.error(2));
            case SNR -> 10 * Math.log10(p.mean((r, f) -> r * r + f * f) / p.error(2));
            case SC -> p.mean((r, f) -> r * r) / p.mean((r, f) -> f * f);
            case NK -> p.mean((r, f) -> r * f) / p.mean((r, f) -> r * r);
            case NCC -> p.pearson();
            case LMSE -> laplacians().error(2) / laplacians().mean((r, f) -> r * r);
            case BETA -> laplacians().pearson();
            case Q -> overWindows(8, PlainMetrics::q);
            case SSIM -> overWindows(11, this::ssim);
            case CSR -> (average(p.r) - average(p.f)) * average(p.r) / Math.sqrt(variance(p.r) + variance(p.f));
            case SPECKLE_INDEX -> overWindows(5, w -> average(w.f) > 0 ? variance(w.f) / average(w.f) : Double.NaN);
            case ENL -> Math.pow(snr(a.f), 2);
            case CNR -> Math.abs(cnr(a.f, b.f));
            case GCNR ->
                1
                        - IntStream.range(0, 256)
                                .mapToDouble(k -> Math.min(share(a, k), share(b, k)))
                                .sum();
            case USDSAI -> separation(true) / separation(false);
            case SNR_CHANGE -> 50 * (snr(a.f) / snr(a.r) + snr(b.f) / snr(b.r) - 2);
            case CONTRAST_CHANGE -> 100 * ((average(a.f) - average(b.f)) / (average(a.r) - average(b.r)) - 1);
            case CNR_CHANGE -> 100 * (cnr(a.f, b.f) / cnr(a.r, b.r) - 1);
        };
    }

    private double share(Pairs region, int level) {
        return region.mean((r, f) -> Math.max(0, Math.min(255, Math.round(f * 255 / white))) == level ? 1 : 0);
    }

    private double separation(boolean after) {
        List<double[]> all = regions.stream()
                .map(mask -> pixels(unfiltered, mask))
                .map(p -> after ? p.f : p.r)
                .toList();
        double between = all.stream()
                .flatMapToDouble(k -> all.stream().mapToDouble(l -> Math.pow(average(k) - average(l), 2)))
                .sum();
        return between
                / ((all.size() - 1)
                        * all.stream().mapToDouble(PlainMetrics::variance).sum());
    }

    private static double q(Pairs w) {
        double variances = variance(w.r) + variance(w.f);
        double energy = Math.pow(average(w.r), 2) + Math.pow(average(w.f), 2);
        return (variances == 0 ? 1 : 2 * w.covariance() / variances)
                * (energy == 0 ? 1 : 2 * average(w.r) * average(w.f) / energy);
    }

    private double ssim(Pairs w) {
        double[] weights = IntStream.range(0, 121)
                .mapToDouble(i -> Math.exp(-(Math.pow(i % 11 - 5, 2) + Math.pow(Math.floorDiv(i, 11) - 5, 2)) / 4.5))
                .toArray();
        double total = Arrays.stream(weights).sum();
        ToDoubleFunction<DoubleBinaryOperator> mean = term -> IntStream.range(0, 121)
                        .mapToDouble(i -> weights[i] * term.applyAsDouble(w.r[i], w.f[i]))
                        .sum()
                / total;
        double mr = mean.applyAsDouble((r, f) -> r);
        double mf = mean.applyAsDouble((r, f) -> f);
        double variances = mean.applyAsDouble((r, f) -> (r - mr) * (r - mr) + (f - mf) * (f - mf));
        double covariance = mean.applyAsDouble((r, f) -> (r - mr) * (f - mf));
        double c1 = 1e-4 * white * white;
        double c2 = 9e-4 * white * white;
        return (2 * mr * mf + c1) * (2 * covariance + c2) / ((mr * mr + mf * mf + c1) * (variances + c2));
    }

    private Pairs laplacians() {
        ToDoubleFunction<double[]> laplacian = w -> w[1] + w[3] + w[5] + w[7] - 4 * w[4];
        return flatten(windows(reference, roi, 3), laplacian);
    }

    private Pairs pixels(Plane first, Mask mask) {
        return flatten(windows(first, mask, 1), w -> w[0]);
    }

    private static Pairs flatten(List<Pairs> windows, ToDoubleFunction<double[]> value) {
        List<Pairs> known = windows.stream()
                .filter(w -> Double.isFinite(value.applyAsDouble(w.r) + value.applyAsDouble(w.f)))
                .toList();
        return new Pairs(
                known.stream().map(Pairs::r).mapToDouble(value).toArray(),
                known.stream().map(Pairs::f).mapToDouble(value).toArray());
    }

    private double overWindows(int size, ToDoubleFunction<Pairs> score) {
        return average(windows(reference, roi, size).stream()
                .filter(w -> Double.isFinite(w.error(1)))
                .mapToDouble(score)
                .filter(Double::isFinite)
                .toArray());
    }

    private List<Pairs> windows(Plane first, Mask mask, int size) {
        List<Pairs> windows = new ArrayList<>();
        for (int y = 0; y + size <= first.height(); y++) {
            for (int x = 0; x + size <= first.width(); x++) {
                if (mask.contains(x + size / 2, y + size / 2)) {
                    windows.add(new Pairs(window(first, x, y, size), window(filtered, x, y, size)));
                }
            }
        }
        return windows;
    }

    private static double[] window(Plane plane, int x, int y, int size) {
        return IntStream.range(0, size * size)
                .mapToDouble(i -> plane.get(x + i % size, y + i / size))
                .toArray();
    }

    private static double snr(double[] values) {
        return average(values) / Math.sqrt(variance(values));
    }

    private static double cnr(double[] a, double[] b) {
        return (average(a) - average(b)) / Math.sqrt(variance(a) + variance(b));
    }

    private static double average(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private static double variance(double[] values) {
        double mean = average(values);
        return average(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray());
    }
}
