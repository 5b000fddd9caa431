package org.despeckle.filter.rank;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SbfTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("sbf:iterations=8", 1e-3, (g, tissue) -> plain(g, 3, 8, 0.1, 50, 1));
        scene.check("sbf:window=5,iterations=7,noise=2,period=3,seed=9", 1e-3, (g, tissue) -> plain(g, 5, 7, 2, 3, 9));
    }

    /** Without noise, whole grey levels tie often, and a tie is no extremum. */
    @ParameterizedTest
    @EnumSource
    void leavesTiesAlone(Scene scene) {
        scene.check("sbf:iterations=4,noise=0", 0, (g, tissue) -> plain(g, 3, 4, 0, 50, 1));
    }

    private static Grid plain(Grid start, int window, int iterations, double noise, int period, int seed) {
        Random seeds = new Random(seed);
        Grid g = start;
        for (int i = 0; i < iterations; i++) {
            g = squeeze(i % period == 0 ? noisy(g, noise, seeds) : g, window);
        }
        return g;
    }

    private static Grid noisy(Grid g, double noise, Random seeds) {
        List<Random> rows = Stream.generate(() -> new Random(seeds.nextLong()))
                .limit(g.height)
                .toList();
        return g.like((x, y) -> g.at(x, y) + noise * rows.get(y).nextGaussian());
    }

    private static Grid squeeze(Grid g, int window) {
        return g.like((x, y) -> {
            double centre = g.at(x, y);
            boolean above = true;
            boolean below = true;
            for (int j = y - 1; j <= y + 1; j++) {
                for (int i = x - 1; i <= x + 1; i++) {
                    if (g.contains(i, j) && (i != x || j != y)) {
                        above &= centre > g.at(i, j);
                        below &= centre < g.at(i, j);
                    }
                }
            }
            double others = Arrays.stream(g.window(x, y, window)).sum() - centre;
            return above || below ? others / (window * window - 1) : centre;
        });
    }
}
