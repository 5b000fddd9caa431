package org.despeckle.filter.local;

import java.util.Arrays;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BilateralTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("bilateral", 2e-3, (g, tissue) -> plain(g, 7, 2, 30));
        scene.check("bilateral:window=11,sigma=1,range=8", 2e-3, (g, tissue) -> plain(g, 11, 1, 8));
    }

    private static Grid plain(Grid g, int side, double sigma, double range) {
        return g.like((x, y) -> {
            double[] window = g.window(x, y, side);
            double[] weights = new double[window.length];
            Arrays.setAll(weights, i -> {
                double distance = Math.hypot(i % side - side / 2, i / side - side / 2) / sigma;
                double difference = (window[i] - g.at(x, y)) / range;
                return Math.exp(-(distance * distance + difference * difference) / 2);
            });
            return Grid.weightedMean(window, weights);
        });
    }
}
