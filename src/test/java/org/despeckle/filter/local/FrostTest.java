package org.despeckle.filter.local;

import java.util.Arrays;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FrostTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("frost", 2e-3, (g, tissue) -> plain(g, 5, 2));
        scene.check("frost:window=9,damping=15", 2e-3, (g, tissue) -> plain(g, 9, 15));
    }

    private static Grid plain(Grid g, int side, double damping) {
        return g.like((x, y) -> {
            double[] window = g.window(x, y, side);
            double c2 = Grid.variance(window) / Math.max(1e-6, Math.pow(Grid.mean(window), 2));
            double[] weights = new double[window.length];
            Arrays.setAll(weights, i -> Math.exp(-damping * c2 * Math.hypot(i % side - side / 2, i / side - side / 2)));
            return Grid.weightedMean(window, weights);
        });
    }
}
