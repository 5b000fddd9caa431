package org.despeckle.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.despeckle.image.Plane;
import org.despeckle.image.Volume;

/** A volume of doubles, for the plain versions of the 3D filters. Axes are 0 for x, 1 for y and 2 for z. */
final class Solid {
    final int[] size;
    final double[] values;

    interface Formula {
        double at(int[] place);
    }

    Solid(int[] size, Formula formula) {
        this.size = size;
        values = IntStream.range(0, size[0] * size[1] * size[2])
                .mapToDouble(i -> formula.at(new int[] {i % size[0], i / size[0] % size[1], i / size[0] / size[1]}))
                .toArray();
    }

    static Solid of(Volume volume) {
        return new Solid(
                new int[] {volume.width(), volume.height(), volume.depth()},
                p -> volume.slice(p[2]).get(p[0], p[1]));
    }

    Volume toVolume() {
        return new Volume(IntStream.range(0, size[2])
                .mapToObj(z -> Plane.of(size[0], size[1], (x, y) -> at(x, y, z)))
                .toList());
    }

    Solid like(Formula formula) {
        return new Solid(size, formula);
    }

    /** Mirrored with the edge repeated. */
    double at(int... p) {
        return values[mirror(p[0], size[0]) + size[0] * (mirror(p[1], size[1]) + size[1] * mirror(p[2], size[2]))];
    }

    /** The neighbour's value minus the voxel's. */
    double difference(int[] p, int axis, int side) {
        return at(with(p, axis, p[axis] + side)) - at(p);
    }

    Solid gaussian(double sigma, double[] distances) {
        Solid result = this;
        for (int axis = 0; axis < 3; axis++) {
            result = result.gaussian(axis, sigma / distances[axis]);
        }
        return result;
    }

    private Solid gaussian(int axis, double sigma) {
        int radius = (int) Math.ceil(3 * sigma);
        double[] weights = IntStream.rangeClosed(-radius, radius)
                .mapToDouble(d -> Math.exp(-d * d / (2 * sigma * sigma)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        return like(p -> IntStream.rangeClosed(-radius, radius)
                .mapToDouble(d -> weights[d + radius] / total * at(with(p, axis, p[axis] + d)))
                .sum());
    }

    static int[] with(int[] place, int axis, int value) {
        int[] other = place.clone();
        other[axis] = value;
        return other;
    }

    private static int mirror(int i, int length) {
        return i < 0 ? mirror(-1 - i, length) : i < length ? i : mirror(2 * length - 1 - i, length);
    }
}
