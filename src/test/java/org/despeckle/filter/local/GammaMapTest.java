package org.despeckle.filter.local;

import org.despeckle.filter.PlainNoise;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GammaMapTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("gammamap", 1e-3, (g, tissue) -> plain(g, 5, PlainNoise.cu(g, tissue)));
        scene.check("gammamap:window=7,noise=0.17", 1e-3, (g, tissue) -> plain(g, 7, 0.17));
    }

    private static Grid plain(Grid g, int side, double cu) {
        return g.like((x, y) -> {
            double m = Grid.mean(g.window(x, y, side));
            double c2 = Grid.variance(g.window(x, y, side)) / Math.max(1e-6, m * m);
            double looks = 1 / (cu * cu);
            double a = (1 + cu * cu) / (c2 - cu * cu);
            double b = a - looks - 1;
            double root = (b * m + Math.sqrt(m * m * b * b + 4 * a * looks * g.at(x, y) * m)) / (2 * a);
            return c2 <= cu * cu ? m : c2 >= 2 * cu * cu ? g.at(x, y) : root;
        });
    }
}
