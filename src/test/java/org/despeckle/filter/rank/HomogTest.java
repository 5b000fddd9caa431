package org.despeckle.filter.rank;

import java.util.Arrays;
import org.despeckle.filter.PlainNoise;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HomogTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("homog", 1e-3, (g, tissue) -> plain(g, 7, PlainNoise.cu(g, tissue)));
        scene.check(
                "homog:window=3,iterations=2,noise=0.0371", 1e-3, (g, tissue) -> plain(plain(g, 3, 0.0371), 3, 0.0371));
    }

    private static Grid plain(Grid g, int side, double cu) {
        return g.like((x, y) -> {
            double[] window = g.window(x, y, side);
            double m = Grid.mean(window);
            return Arrays.stream(window)
                    .filter(v -> Math.abs(v - m) <= 2 * cu * m)
                    .average()
                    .orElse(g.at(x, y));
        });
    }
}
