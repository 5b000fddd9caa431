package org.despeckle.filter.multiscale;

import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HomoTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("homo", 1e-3, (g, tissue) -> plain(g, 1.8, 0.4, 0.6));
        scene.check("homo:cutoff=5,low=0.7,high=0.1", 1e-3, (g, tissue) -> plain(g, 5, 0.7, 0.1));
    }

    private static Grid plain(Grid g, double cutoff, double low, double high) {
        Grid z = PlainFourier.filter(
                g.like((x, y) -> Math.log1p(g.at(x, y))),
                (u, v) -> u == 0 && v == 0 ? 1 : low + high / (1 + Math.pow(cutoff / Math.hypot(u, v), 2)));
        return g.like((x, y) -> Math.expm1(z.at(x, y)));
    }
}
