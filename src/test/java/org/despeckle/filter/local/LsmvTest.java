package org.despeckle.filter.local;

import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LsmvTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("lsmv", 1e-3, (g, tissue) -> {
            double[] values = tissue.values(g);
            return plain(g, 5, 2, Grid.variance(values) / (255 * Grid.mean(values)));
        });
        scene.check("lsmv:window=9,iterations=3,noise=0.2", 1e-3, (g, tissue) -> plain(g, 9, 3, 0.04));
    }

    private static Grid plain(Grid g, int window, int iterations, double s) {
        if (iterations == 0) {
            return g;
        }
        Grid next = g.like((x, y) -> {
            double m = Grid.mean(g.window(x, y, window));
            double v = Grid.variance(g.window(x, y, window));
            return m + v / (m * m * s + v + 6.5025) * (g.at(x, y) - m);
        });
        return plain(next, window, iterations - 1, s);
    }
}
