package org.despeckle.filter.multiscale;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LpndTest {
    private static final double[] TAPS = {1, 8, 28, 56, 70, 56, 28, 8, 1};

    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("lpnd", 5e-3, (g, tissue) -> new Plain(4, 0.2, 0.2, 100).layer(g, 1, tissue));
        scene.check(
                "lpnd:layers=3,step=0.1,mae=0,iterations=6",
                5e-3,
                (g, tissue) -> new Plain(3, 0.1, 0, 6).layer(g, 1, tissue));
    }

    private record Plain(int layers, double step, double mae, int iterations) {
        Grid layer(Grid g, int level, PlainTissue tissue) {
            if (level == layers || g.width == 1 || g.height == 1) {
                return g;
            }
            Grid coarse = new Grid((g.width + 1) / 2, (g.height + 1) / 2, (x, y) -> binomial(g, 2 * x, 2 * y));
            Grid low = expand(coarse, g);
            Grid band = diffuse(g.like((x, y) -> g.at(x, y) - low.at(x, y)), level, tissue);
            Grid rest = expand(layer(coarse, level + 1, tissue.halved()), g);
            return g.like((x, y) -> band.at(x, y) + rest.at(x, y));
        }

        Grid diffuse(Grid band, int level, PlainTissue tissue) {
            double[] magnitudes =
                    tissue.values(band.like((x, y) -> Math.sqrt(Grid.sumOfSquares(band.differences(x, y))) / 2));
            double median = Grid.median(magnitudes);
            double deviation = Grid.median(
                    Arrays.stream(magnitudes).map(m -> Math.abs(m - median)).toArray());
            double k = deviation / 0.6745 * Math.sqrt(2 * Math.log((level + 1.0) / level));
            Grid g = band;
            for (int i = 0; i < iterations; i++) {
                Grid before = g;
                Grid smooth = g.gaussian(1);
                Grid change = g.like((x, y) -> step * flow(before.differences(x, y), smooth.differences(x, y), k));
                g = g.like((x, y) -> before.at(x, y) + change.at(x, y));
                if (Grid.mean(Arrays.stream(tissue.values(change))
                                .map(Math::abs)
                                .toArray())
                        < mae) {
                    break;
                }
            }
            return g;
        }
    }

    private static double flow(double[] d, double[] e, double k) {
        return IntStream.range(0, 4)
                .mapToDouble(i -> Math.exp(-e[i] * e[i] / Math.max(2 * k * k, 1e-6)) * d[i])
                .sum();
    }

    private static Grid expand(Grid coarse, Grid fine) {
        Grid sparse = fine.like((x, y) -> x % 2 == 0 && y % 2 == 0 ? coarse.at(x / 2, y / 2) : 0);
        return fine.like((x, y) -> 4 * binomial(sparse, x, y));
    }

    private static double binomial(Grid g, int x, int y) {
        double sum = 0;
        for (int j = 0; j < 9; j++) {
            for (int i = 0; i < 9; i++) {
                sum += TAPS[i] * TAPS[j] * g.at(reflect(x + i - 4, g.width), reflect(y + j - 4, g.height));
            }
        }
        return sum / 65536;
    }

    private static int reflect(int i, int length) {
        return i < 0 ? reflect(-i, length) : i >= length ? reflect(2 * length - 2 - i, length) : i;
    }
}
