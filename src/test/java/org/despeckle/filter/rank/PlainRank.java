package org.despeckle.filter.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.despeckle.filter.PlainTissue;
import org.despeckle.testing.Grid;

/** The rank filters pixel by pixel. On whole numbers their arithmetic is exact, so ties fall as defined. */
final class PlainRank {
    private PlainRank() {}

    static Grid median(Grid g, int side) {
        return g.like((x, y) -> Grid.median(g.window(x, y, side)));
    }

    static Grid hybridMedian(Grid g, int side) {
        return g.like((x, y) -> Grid.median(new double[] {
            Grid.median(part(g, x, y, side, (i, j) -> i == 0 || j == 0)),
            Grid.median(part(g, x, y, side, (i, j) -> Math.abs(i) == Math.abs(j))),
            Grid.median(g.window(x, y, side))
        }));
    }

    static Grid weightedMedian(Grid g, int side, int centre, double scale) {
        int radius = side / 2;
        return g.like((x, y) -> {
            double[] values = g.window(x, y, side);
            double divisor = Math.max(1e-6, values.length * sum(values));
            double spread = spread(values);
            List<Double> repeated = new ArrayList<>();
            for (int j = -radius; j <= radius; j++) {
                for (int i = -radius; i <= radius; i++) {
                    long weight = Math.round(centre - scale * Math.sqrt(i * i + j * j) * spread / divisor);
                    repeated.addAll(Collections.nCopies((int) Math.max(0, weight), g.at(x + i, y + j)));
                }
            }
            Collections.sort(repeated);
            return repeated.get((repeated.size() - 1) / 2);
        });
    }

    static Grid lineMedian(Grid g, int side) {
        List<Shape> lines = List.of((i, j) -> j == 0, (i, j) -> i == 0, (i, j) -> i == j, (i, j) -> i == -j);
        return g.like((x, y) -> Grid.median(evenest(g, x, y, side, lines)));
    }

    static Grid quadrantSum(Grid g, int side) {
        List<Shape> quadrants = List.of(
                (i, j) -> i <= 0 && j <= 0,
                (i, j) -> i >= 0 && j <= 0,
                (i, j) -> i <= 0 && j >= 0,
                (i, j) -> i >= 0 && j >= 0);
        return g.like((x, y) -> sum(evenest(g, x, y, side, quadrants)));
    }

    static Grid midrange(Grid g, int side) {
        return g.like((x, y) -> {
            double[] sorted = Arrays.stream(g.window(x, y, side)).sorted().toArray();
            return (sorted[0] + sorted[sorted.length - 1]) / 2;
        });
    }

    static Grid similarMean(Grid g, int side, double alpha, PlainTissue tissue) {
        double limit = alpha * Arrays.stream(tissue.values(g)).max().orElseThrow() + 1e-9;
        return g.like((x, y) -> Grid.mean(Arrays.stream(g.window(x, y, side))
                .filter(v -> Math.abs(v - g.at(x, y)) <= limit)
                .toArray()));
    }

    static Grid nearestSum(Grid g, int side, int k) {
        return g.like((x, y) -> Arrays.stream(g.window(x, y, side))
                .sorted()
                .boxed()
                .sorted(Comparator.comparingDouble(v -> Math.abs(v - g.at(x, y))))
                .limit(k)
                .mapToDouble(v -> v)
                .sum());
    }

    static Grid geometric(Grid start, int iterations) {
        List<Rule> rules = List.of(
                (a, b, c) -> a >= b + 2 ? b + 1 : b,
                (a, b, c) -> a > b && b <= c ? b + 1 : b,
                (a, b, c) -> c > b && b <= a ? b + 1 : b,
                (a, b, c) -> c >= b + 2 ? b + 1 : b,
                (a, b, c) -> a <= b - 2 ? b - 1 : b,
                (a, b, c) -> a < b && b >= c ? b - 1 : b,
                (a, b, c) -> c < b && b >= a ? b - 1 : b,
                (a, b, c) -> c <= b - 2 ? b - 1 : b);
        Grid image = start.like((x, y) -> (double) Math.round(start.at(x, y)));
        for (int i = 0; i < iterations; i++) {
            for (int[] d : new int[][] {{1, 0}, {0, 1}, {1, 1}, {1, -1}}) {
                for (Rule rule : rules) {
                    Grid g = image;
                    image = g.like(
                            (x, y) -> rule.apply(g.at(x - d[1], y - d[0]), g.at(x, y), g.at(x + d[1], y + d[0])));
                }
            }
        }
        return image;
    }

    static Grid divided(Grid g, double divisor) {
        return g.like((x, y) -> g.at(x, y) / divisor);
    }

    private interface Rule {
        double apply(double a, double b, double c);
    }

    private interface Shape {
        boolean holds(int dx, int dy);
    }

    private static double[] part(Grid g, int x, int y, int side, Shape shape) {
        double[] window = g.window(x, y, side);
        return IntStream.range(0, window.length)
                .filter(i -> shape.holds(i % side - side / 2, i / side - side / 2))
                .mapToDouble(i -> window[i])
                .toArray();
    }

    private static double[] evenest(Grid g, int x, int y, int side, List<Shape> shapes) {
        return shapes.stream()
                .map(shape -> part(g, x, y, side, shape))
                .reduce((a, b) -> spread(b) < spread(a) ? b : a)
                .orElseThrow();
    }

    /** The variance times the square of the count. */
    private static double spread(double[] values) {
        return values.length * Grid.sumOfSquares(values) - sum(values) * sum(values);
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
