package org.despeckle.filter.diffusion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.despeckle.filter.PlainTissue;
import org.despeckle.testing.Grid;

/** Zhang's diffusion and shock filter, pixel by pixel in double precision. */
public record PlainDiffusion(double step, double mae, int iterations, PlainTissue tissue) {
    public double threshold(Grid g) {
        double[] magnitudes = tissue.values(g.like((x, y) -> magnitude(g, x, y)));
        double median = Grid.median(magnitudes);
        return Grid.median(
                        Arrays.stream(magnitudes).map(m -> Math.abs(m - median)).toArray())
                / 0.6745;
    }

    public Grid shock(Grid start, double k, Grid guide, double guideK, double ratio) {
        Grid b = start;
        Grid z = guide;
        for (int i = 0; i < iterations; i++) {
            Grid before = b;
            Grid diffused = advance(b, k);
            z = ratio == 0 ? z : advance(z, guideK);
            Grid shock = ratio == 0 ? b : shockTerm(b, z, guideK);
            Grid after = b.like((x, y) -> diffused.at(x, y) - step * ratio * shock.at(x, y));
            b = after;
            if (Grid.mean(tissue.values(b.like((x, y) -> Math.abs(after.at(x, y) - before.at(x, y))))) < mae) {
                break;
            }
        }
        return b;
    }

    static double dx(Grid g, int x, int y) {
        return (g.at(x + 1, y) - g.at(x - 1, y)) / 2;
    }

    static double dy(Grid g, int x, int y) {
        return (g.at(x, y + 1) - g.at(x, y - 1)) / 2;
    }

    private Grid advance(Grid g, double k) {
        Grid smooth = g.gaussian(1);
        return g.like((x, y) -> {
            double[] d = g.differences(x, y);
            double[] e = smooth.differences(x, y);
            return g.at(x, y)
                    + step
                            * IntStream.range(0, 4)
                                    .mapToDouble(i -> conductance(e[i], k) * d[i])
                                    .sum();
        });
    }

    private static Grid shockTerm(Grid b, Grid z, double k) {
        Grid smooth = z.gaussian(1);
        Grid t = z.like((x, y) -> {
                    double[] d = z.differences(x, y);
                    double zx = dx(z, x, y);
                    double zy = dy(z, x, y);
                    double zxy = (dx(z, x, y + 1) - dx(z, x, y - 1)) / 2;
                    return ((d[2] + d[3]) * zx * zx + 2 * zxy * zx * zy + (d[0] + d[1]) * zy * zy)
                            / (zx * zx + zy * zy + 1e-6);
                })
                .gaussian(1);
        return b.like((x, y) -> {
            double[] d = b.differences(x, y);
            double slope = Math.hypot(minmod(d[1], -d[0]), minmod(d[3], -d[2]));
            return (1 - conductance(magnitude(smooth, x, y), k)) * Math.signum(t.at(x, y)) * slope;
        });
    }

    private static double minmod(double a, double b) {
        return a * b > 0 ? Math.signum(a) * Math.min(Math.abs(a), Math.abs(b)) : 0;
    }

    private static double magnitude(Grid g, int x, int y) {
        return Math.sqrt(Grid.sumOfSquares(g.differences(x, y))) / 2;
    }

    private static double conductance(double e, double k) {
        return Math.exp(-e * e / Math.max(2 * k * k, 1e-6));
    }
}
