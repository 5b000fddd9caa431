package org.despeckle.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.despeckle.image.Plane;

/** A double-precision image for the plain versions of the filters, which share no arithmetic with the fast ones. */
public final class Grid {
    public final int width;
    public final int height;
    private final double[] values;

    public Grid(int width, int height, Plane.Formula formula) {
        this.width = width;
        this.height = height;
        values = new double[width * height];
        Arrays.setAll(values, i -> formula.at(i % width, i / width));
    }

    public static Grid of(Plane plane) {
        return new Grid(plane.width(), plane.height(), plane::get);
    }

    public Plane toPlane() {
        return Plane.of(width, height, this::at);
    }

    /** Another grid of this size. */
    public Grid like(Plane.Formula formula) {
        return new Grid(width, height, formula);
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    /** Mirrored with the edge pixel repeated. */
    public double at(int x, int y) {
        return values[mirror(y, height) * width + mirror(x, width)];
    }

    private static int mirror(int i, int length) {
        return i < 0 ? mirror(-1 - i, length) : i >= length ? mirror(2 * length - 1 - i, length) : i;
    }

    /** In row order. */
    public double[] window(int x, int y, int side) {
        double[] window = new double[side * side];
        Arrays.setAll(window, i -> at(x + i % side - side / 2, y + i / side - side / 2));
        return window;
    }

    /** Neighbour minus centre to the north, south, west and east; the mirror makes it 0 across the border. */
    public double[] differences(int x, int y) {
        double centre = at(x, y);
        return new double[] {at(x, y - 1) - centre, at(x, y + 1) - centre, at(x - 1, y) - centre, at(x + 1, y) - centre
        };
    }

    public Grid gaussian(double sigma) {
        if (sigma == 0) {
            return this;
        }
        int radius = (int) Math.ceil(3 * sigma);
        int side = 2 * radius + 1;
        double[] weights = IntStream.range(0, side * side)
                .mapToDouble(i -> Math.hypot(i % side - radius, i / side - radius) / sigma)
                .map(distance -> Math.exp(-distance * distance / 2))
                .toArray();
        return like((x, y) -> weightedMean(window(x, y, side), weights));
    }

    public static double weightedMean(double[] values, double[] weights) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
            total += weights[i];
        }
        return sum / total;
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).sum() / values.length;
    }

    public static double variance(double[] values) {
        double mean = mean(values);
        return mean(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray());
    }

    public static double sumOfSquares(double[] values) {
        return Arrays.stream(values).map(v -> v * v).sum();
    }

    public static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
