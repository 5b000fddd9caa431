package org.despeckle.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.despeckle.image.Mask;
import org.despeckle.image.Point;
import org.despeckle.testing.Grid;

/** The 3D filters as the manual defines them, slowly. h holds the distance along each axis in pixel widths. */
final class PlainVolumeFilters {
    private static final double[] BINOMIAL = {1, 8, 28, 56, 70, 56, 28, 8, 1};

    private PlainVolumeFilters() {}

    private interface Term {
        double of(int[] place, int axis, int side);
    }

    static Solid median(Solid g, int... radii) {
        Solid box = new Solid(Arrays.stream(radii).map(r -> 2 * r + 1).toArray(), p -> 0);
        return g.like(p -> Grid.median(
                box.like(d -> g.at(p[0] + d[0] - radii[0], p[1] + d[1] - radii[1], p[2] + d[2] - radii[2])).values));
    }

    static Solid ad(Solid g, double[] h, double kappa, double step, boolean rational) {
        return flow(g, h, step, (p, axis, side) -> {
            double ratio = Math.pow(g.difference(p, axis, side) / h[axis] / kappa, 2);
            return rational ? 1 / (1 + ratio) : Math.exp(-ratio);
        });
    }

    static Solid srad(Solid grey, List<Mask> area, double[] h, double step, int iterations) {
        List<PlainTissue> tissue = tissue(grey, area);
        Solid u = grey.like(p -> Math.exp(grey.at(p) / 255));
        for (int i = 0; i < iterations; i++) {
            u = sradStep(u, tissue, h, step);
        }
        Solid last = u;
        return u.like(p -> 255 * Math.log(last.at(p)));
    }

    private static Solid sradStep(Solid u, List<PlainTissue> tissue, double[] h, double step) {
        List<Double> ratios = new ArrayList<>();
        for (int z = 0; z < tissue.size(); z++) {
            for (List<Point> block : tissue.get(z).blocks()) {
                double[] values = PlainTissue.values(slice(u, z), block);
                ratios.add(Grid.variance(values) / Math.pow(Grid.mean(values), 2));
            }
        }
        double q0 = Grid.median(ratios.stream().mapToDouble(r -> r).toArray());
        double total = weighted(new int[3], h, (p, axis, side) -> 1);
        Solid c = u.like(p -> {
            double mean = weighted(p, h, u::difference) / total;
            double square = weighted(p, h, (at, axis, side) -> Math.pow(u.difference(at, axis, side), 2)) / total;
            double q = (2 * square - mean * mean) / Math.pow(u.at(p) + mean, 2);
            return Math.min(1, 1 / (1 + (q - q0) / (q0 * (1 + q0))));
        });
        return flow(u, h, step, (p, axis, side) -> c.at(Solid.with(p, axis, p[axis] + Math.max(side, 0))));
    }

    static Solid lpnd(Solid g, List<Mask> area, double[] h, int layers, double mae) {
        List<PlainTissue> tissue = tissue(g, area);
        Solid inside = g.like(p -> 0);
        for (int z = 0; z < tissue.size(); z++) {
            for (Point p : tissue.get(z).pixels()) {
                inside.values[(int) (p.x() + g.size[0] * (p.y() + g.size[1] * z))] = 1;
            }
        }
        return bands(g, inside, h, 1, layers, mae);
    }

    private static Solid bands(Solid g, Solid inside, double[] h, int level, int layers, double mae) {
        if (level == layers) {
            return g;
        }
        int[] steps = Arrays.stream(h).mapToInt(d -> d < Math.sqrt(2) ? 2 : 1).toArray();
        int[] size = IntStream.range(0, 3)
                .map(a -> (g.size[a] + steps[a] - 1) / steps[a])
                .toArray();
        Solid smooth = binomial(g, steps, 1);
        Solid coarse = new Solid(size, p -> smooth.at(p[0] * 2, p[1] * steps[1], p[2] * steps[2]));
        Solid coarseInside = new Solid(
                size,
                p -> Arrays.stream(new Solid(
                                        steps,
                                        d -> inside.at(p[0] * 2 + d[0], p[1] * steps[1] + d[1], p[2] * steps[2] + d[2]))
                                .values)
                        .sum());
        Solid low = expand(coarse, g, steps);
        Solid band = diffuse(g.like(p -> g.at(p) - low.at(p)), inside, h, level, mae);
        double[] next = {1, h[1] * steps[1] / 2, h[2] * steps[2] / 2};
        Solid rest = expand(bands(coarse, coarseInside, next, level + 1, layers, mae), g, steps);
        return g.like(p -> band.at(p) + rest.at(p));
    }

    private static Solid diffuse(Solid band, Solid inside, double[] h, int level, double mae) {
        double[] gradients = pick(
                band.like(p ->
                        Math.sqrt(weighted(p, h, (at, axis, side) -> Math.pow(band.difference(at, axis, side), 2)))
                                / 2),
                inside);
        double middle = Grid.median(gradients);
        double k = Grid.median(
                        Arrays.stream(gradients).map(m -> Math.abs(m - middle)).toArray())
                / 0.6745
                * Math.sqrt(2 * Math.log((level + 1.0) / level));
        Solid now = band;
        double change = mae;
        while (change >= mae) {
            Solid before = now;
            Solid blurred = before.gaussian(1, h);
            Solid after = flow(
                    before,
                    h,
                    4 * 0.2,
                    (p, axis, side) -> Math.exp(-Math.pow(blurred.difference(p, axis, side) / h[axis] / k, 2) / 2));
            change = Grid.mean(pick(band.like(p -> Math.abs(after.at(p) - before.at(p))), inside));
            now = after;
        }
        return now;
    }

    private static Solid expand(Solid coarse, Solid fine, int[] steps) {
        return binomial(
                fine.like(p -> p[0] % 2 + p[1] % steps[1] + p[2] % steps[2] > 0
                        ? 0
                        : coarse.at(p[0] / 2, p[1] / steps[1], p[2] / steps[2])),
                steps,
                2);
    }

    private static Solid binomial(Solid g, int[] steps, double gain) {
        Solid result = g;
        for (int axis : IntStream.range(0, 3).filter(a -> steps[a] == 2).toArray()) {
            Solid in = result;
            result = g.like(p -> IntStream.range(0, 9)
                    .mapToDouble(i -> gain
                            * BINOMIAL[i]
                            / 256
                            * in.at(Solid.with(p, axis, fold(p[axis] + i - 4, g.size[axis] - 1))))
                    .sum());
        }
        return result;
    }

    private static int fold(int i, int last) {
        return i < 0 ? fold(-i, last) : i > last ? fold(2 * last - i, last) : i;
    }

    private static Solid flow(Solid g, double[] h, double step, Term conductance) {
        double total = weighted(new int[3], h, (p, axis, side) -> 1);
        return g.like(p -> g.at(p)
                + step
                        / total
                        * weighted(
                                p,
                                h,
                                (at, axis, side) -> conductance.of(at, axis, side) * g.difference(at, axis, side)));
    }

    private static double weighted(int[] place, double[] h, Term term) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> (term.of(place, axis, -1) + term.of(place, axis, 1)) / (h[axis] * h[axis]))
                .sum();
    }

    /** Slices that fall back on their whole area, for want of a block, give no tissue. */
    private static List<PlainTissue> tissue(Solid g, List<Mask> area) {
        return IntStream.range(0, g.size[2])
                .mapToObj(z -> PlainTissue.of(slice(g, z), area.get(z)))
                .map(found -> found.blocks().get(0).size() == 256 ? found : new PlainTissue(List.of(), List.of()))
                .toList();
    }

    private static Grid slice(Solid g, int z) {
        return new Grid(g.size[0], g.size[1], (x, y) -> g.at(x, y, z));
    }

    private static double[] pick(Solid g, Solid inside) {
        return IntStream.range(0, g.values.length)
                .filter(i -> inside.values[i] > 0)
                .mapToDouble(i -> g.values[i])
                .toArray();
    }
}
