package org.despeckle.measure.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.despeckle.image.Box;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/** The features, slowly and straight from their definitions, on a cropped image that is NaN outside the ROI. */
record PlainTexture(Plane.Formula image, int width, int height) {
    private static final int[][] DIRECTIONS = {{0, 1}, {-1, 1}, {-1, 0}, {-1, -1}};

    private record Pair(double a, double b) {
        double gap() {
            return Math.abs(a - b);
        }
    }

    static double[] of(Plane grey, Mask roi) {
        Box box = roi.bounds();
        PlainTexture t = new PlainTexture(
                (x, y) -> roi.contains(box.x() + x, box.y() + y) ? grey.get(box.x() + x, box.y() + y) : Double.NaN,
                box.width(),
                box.height());
        return Stream.of(
                        t.firstOrder(),
                        t.cooccurrence(),
                        t.differences(),
                        t.tone(),
                        t.matrix(),
                        t.laws(),
                        t.fractal(),
                        t.spectrum(),
                        t.shape())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double[] firstOrder() {
        double[] v = windows(1).stream().mapToDouble(w -> w[0]).sorted().toArray();
        int n = v.length;
        double mean = Arrays.stream(v).sum() / n;
        IntToDoubleFunction m =
                k -> Arrays.stream(v).map(g -> Math.pow(g - mean, k)).sum() / n;
        double m2 = m.applyAsDouble(2);
        return m2 == 0
                ? new double[] {mean, mean, 0, 0, 0}
                : new double[] {
                    mean,
                    (v[(n - 1) / 2] + v[n / 2]) / 2,
                    Math.sqrt(m2 * n / (n - 1)),
                    m.applyAsDouble(3) / Math.pow(m2, 1.5),
                    m.applyAsDouble(4) / m2 / m2
                };
    }

    private double[] cooccurrence() {
        List<double[]> each = Arrays.stream(DIRECTIONS)
                .map(d -> pairs(d[0], d[1]))
                .filter(p -> !p.isEmpty())
                .map(PlainTexture::haralick)
                .toList();
        return DoubleStream.concat(
                        IntStream.range(0, 13).mapToDouble(i -> mean(each, v -> v[i])),
                        IntStream.range(0, 13)
                                .mapToDouble(i -> each.stream()
                                        .flatMapToDouble(u -> each.stream().mapToDouble(v -> u[i] - v[i]))
                                        .max()
                                        .orElse(Double.NaN)))
                .toArray();
    }

    private static double[] haralick(List<Pair> oneWay) {
        List<Pair> all = oneWay.stream()
                .flatMap(p -> Stream.of(new Pair(p.a + 1, p.b + 1), new Pair(p.b + 1, p.a + 1)))
                .toList();
        double mu = mean(all, Pair::a);
        double variance = variance(all, Pair::a);
        double hx = entropy(all, Pair::a);
        double information = Math.max(0, 2 * hx - entropy(all, p -> p));
        return new double[] {
            shares(all, p -> p).map(p -> p * p).sum(),
            mean(all, p -> p.gap() * p.gap()),
            variance == 0 ? 1 : mean(all, p -> (p.a - mu) * (p.b - mu)) / variance,
            variance,
            mean(all, p -> 1 / (1 + p.gap() * p.gap())),
            mean(all, p -> p.a + p.b),
            variance(all, p -> p.a + p.b),
            entropy(all, p -> p.a + p.b),
            entropy(all, p -> p),
            variance(all, Pair::gap),
            entropy(all, Pair::gap),
            variance == 0 ? 0 : -information / hx,
            Math.sqrt(1 - Math.exp(-2 * information))
        };
    }

    private double[] differences() {
        List<Pair> all = Arrays.stream(DIRECTIONS)
                .flatMap(d -> pairs(d[0], d[1]).stream())
                .toList();
        return all.isEmpty()
                ? undefined(4)
                : new double[] {
                    mean(all, p -> p.gap() * p.gap()),
                    shares(all, Pair::gap).map(p -> p * p).sum(),
                    entropy(all, Pair::gap),
                    mean(all, Pair::gap)
                };
    }

    private double[] tone() {
        List<double[]> windows = windows(3);
        double r = windows.size();
        double[] n = new double[256];
        double[] s = new double[256];
        for (double[] w : windows) {
            n[(int) w[4]]++;
            s[(int) w[4]] += Math.abs(w[4] - (Arrays.stream(w).sum() - w[4]) / 8);
        }
        int[] levels = IntStream.range(0, 256).filter(i -> n[i] > 0).toArray();
        ToDoubleFunction<Plane.Formula> both = term -> Arrays.stream(levels)
                .mapToDouble(i ->
                        Arrays.stream(levels).mapToDouble(j -> term.at(i, j)).sum())
                .sum();
        double g = levels.length;
        double sum = Arrays.stream(s).sum();
        double t = Arrays.stream(levels).mapToDouble(i -> n[i] / r * s[i]).sum();
        double divisor = both.applyAsDouble((i, j) -> Math.abs(i * n[i] - j * n[j]));
        return r == 0
                ? undefined(5)
                : new double[] {
                    t == 0 ? 1e6 : r / t,
                    g == 1
                            ? 0
                            : both.applyAsDouble((i, j) -> n[i] * n[j] / r / r * (i - j) * (i - j))
                                    * sum
                                    / (g * (g - 1) * r),
                    divisor == 0 ? 0 : t / divisor,
                    both.applyAsDouble((i, j) -> Math.abs(i - j) * (n[i] * s[i] + n[j] * s[j]) / (n[i] + n[j])) / r,
                    sum == 0 ? 0 : both.applyAsDouble((i, j) -> (n[i] + n[j]) * (i - j) * (i - j)) / sum
                };
    }

    private double[] matrix() {
        double[] d = IntStream.range(5, 45)
                .mapToDouble(i -> mean(pairs(i / 9, i % 9 - 4), Pair::gap))
                .toArray();
        double mean = Arrays.stream(d).sum() / 40;
        double squares = Arrays.stream(DIRECTIONS)
                .mapToDouble(o -> mean(pairs(o[0], o[1]), p -> p.gap() * p.gap()))
                .sum();
        return new double[] {
            mean == 0 ? 1e6 : 100 / mean,
            Math.sqrt(squares / 2),
            mean == 0 ? 0 : 1 - Arrays.stream(d).min().orElseThrow() / mean,
            3 - (slope(4, k -> mean(pairs(0, k), Pair::gap)) + slope(4, k -> mean(pairs(k, 0), Pair::gap))) / 2
        };
    }

    private double[] laws() {
        int[] l = {1, 6, 15, 20, 15, 6, 1};
        int[] e = {-1, -4, -5, 0, 5, 4, 1};
        int[] s = {-1, -2, 1, 4, 1, -2, -1};
        return Stream.of(new int[][][] {{l, l}, {e, e}, {s, s}, {l, e}, {e, s}, {l, s}})
                .mapToDouble(v -> (energy(v[0], v[1]) + energy(v[1], v[0])) / 2)
                .toArray();
    }

    private double energy(int[] down, int[] across) {
        return Math.sqrt(variance(
                windows(7),
                w -> IntStream.range(0, 49)
                        .mapToDouble(i -> w[i] * down[i / 7] * across[i % 7])
                        .sum()));
    }

    private double[] fractal() {
        return Stream.iterate(
                        this,
                        t -> new PlainTexture(
                                (x, y) ->
                                        Arrays.stream(t.window(2 * x, 2 * y, 2)).sum() / 4,
                                t.width / 2,
                                t.height / 2))
                .limit(4)
                .mapToDouble(t -> slope(
                        3,
                        k -> mean(
                                Stream.concat(t.pairs(0, k).stream(), t.pairs(k, 0).stream())
                                        .toList(),
                                Pair::gap)))
                .toArray();
    }

    private double[] spectrum() {
        double mean = firstOrder()[0];
        int area = width * height;
        double[] z = IntStream.range(0, area)
                .mapToDouble(i -> at(i % width, i / width) - mean)
                .map(v -> Double.isNaN(v) ? 0 : v)
                .toArray();
        double[] cos = IntStream.range(0, area)
                .mapToDouble(i -> Math.cos(2 * Math.PI * i / area))
                .toArray();
        double[] sin = IntStream.range(0, area)
                .mapToDouble(i -> Math.sin(2 * Math.PI * i / area))
                .toArray();
        double scale = (double) windows(1).size() * area;
        double[] sums = new double[2];
        for (int bin = 0; bin < area; bin++) {
            int u = bin % width;
            int v = bin / width;
            double re = 0;
            double im = 0;
            for (int i = 0; i < area; i++) {
                int phase = (v * (i / width) * width + u * (i % width) * height) % area;
                re += z[i] * cos[phase];
                im += z[i] * sin[phase];
            }
            int a = Math.min(u, width - u) * height;
            int b = Math.min(v, height - v) * width;
            int q = a * a + b * b;
            double power = 4 * q < area * area ? (re * re + im * im) / scale : 0;
            sums[0] += area * area <= 64 * q ? power : 0;
            sums[1] += Math.atan2(a, b) < Math.PI / 8 && q > 0 ? power : 0;
        }
        return sums;
    }

    private double[] shape() {
        double n = windows(1).size();
        double perimeter = n - windows(3).size();
        return new double[] {width, height, n, perimeter, perimeter * perimeter / n};
    }

    private double at(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height ? image.at(x, y) : Double.NaN;
    }

    private List<Pair> pairs(int dy, int dx) {
        return IntStream.range(0, width * height)
                .mapToObj(i -> new Pair(at(i % width, i / width), at(i % width + dx, i / width + dy)))
                .filter(p -> !Double.isNaN(p.gap()))
                .toList();
    }

    private double[] window(int x, int y, int size) {
        return IntStream.range(0, size * size)
                .mapToDouble(i -> at(x + i % size, y + i / size))
                .toArray();
    }

    private List<double[]> windows(int size) {
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < width * height; i++) {
            all.add(window(i % width, i / width, size));
        }
        all.removeIf(w -> Arrays.stream(w).anyMatch(Double::isNaN));
        return all;
    }

    private static double slope(int count, IntToDoubleFunction y) {
        List<Pair> points = IntStream.rangeClosed(1, count)
                .mapToObj(k -> new Pair(Math.log(k), Math.log(y.applyAsDouble(k))))
                .toList();
        double slope = (mean(points, p -> p.a * p.b) - mean(points, Pair::a) * mean(points, Pair::b))
                / variance(points, Pair::a);
        return Double.isFinite(slope) ? slope : Double.NaN;
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    private static <T> double variance(List<T> items, ToDoubleFunction<T> value) {
        double mean = mean(items, value);
        return mean(items, item -> Math.pow(value.applyAsDouble(item) - mean, 2));
    }

    private static DoubleStream shares(List<Pair> pairs, Function<Pair, Object> key) {
        Map<Object, Long> counts = pairs.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
        return counts.values().stream().mapToDouble(count -> (double) count / pairs.size());
    }

    private static double entropy(List<Pair> pairs, Function<Pair, Object> key) {
        return shares(pairs, key).map(p -> -p * Math.log(p)).sum();
    }

    private static double[] undefined(int count) {
        return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
    }
}
