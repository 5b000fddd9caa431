package org.despeckle.filter.local;

import org.despeckle.filter.PlainNoise;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LeeAndKuanTest {
    @ParameterizedTest
    @EnumSource
    void equalThePlainVersions(Scene scene) {
        for (String id : new String[] {"lee", "kuan"}) {
            scene.check(id, 1e-3, (g, tissue) -> pass(id, g, 5, PlainNoise.cu(g, tissue)));
            scene.check(id + ":window=9,noise=0.15", 1e-3, (g, tissue) -> pass(id, g, 9, 0.15));
            scene.check(id + ":window=3,iterations=2", 1e-3, (g, tissue) -> {
                Grid once = pass(id, g, 3, PlainNoise.cu(g, tissue));
                return pass(id, once, 3, PlainNoise.cu(once, tissue));
            });
        }
    }

    private static Grid pass(String id, Grid g, int window, double cu) {
        return g.like((x, y) -> {
            double m = Grid.mean(g.window(x, y, window));
            double v = Grid.variance(g.window(x, y, window));
            double k = v == 0 ? 0 : Math.max(0, 1 - m * m * cu * cu / v);
            return m + k / (id.equals("kuan") ? 1 + cu * cu : 1) * (g.at(x, y) - m);
        });
    }
}
