package org.despeckle.filter.diffusion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("ad", 2e-3, (g, tissue) -> plain(g, 20, 0.25, d -> d / (1 + d * d / 900)));
        scene.check(
                "ad:iterations=6,kappa=45,step=0.9,conduction=exponential",
                2e-3,
                (g, tissue) -> plain(g, 6, 0.9, d -> d * Math.exp(-d * d / 2025)));
    }

    private static Grid plain(Grid g, int iterations, double step, DoubleUnaryOperator flux) {
        if (iterations == 0) {
            return g;
        }
        Grid next = g.like((x, y) -> g.at(x, y)
                + step / 4 * Arrays.stream(g.differences(x, y)).map(flux).sum());
        return plain(next, iterations - 1, step, flux);
    }
}
