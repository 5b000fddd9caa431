package org.despeckle.filter.diffusion;

import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NdTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("nd", 5e-3, (g, tissue) -> plain(g, new PlainDiffusion(0.2, 0.2, 100, tissue), 0));
        scene.check(
                "nd:step=0.1,mae=0,iterations=6",
                5e-3,
                (g, tissue) -> plain(g, new PlainDiffusion(0.1, 0, 6, tissue), 0));
    }

    @ParameterizedTest
    @EnumSource
    void withTheShockFilterEqualsThePlainVersion(Scene scene) {
        scene.check("ndsf", 5e-3, (g, tissue) -> plain(g, new PlainDiffusion(0.2, 0.2, 100, tissue), 1));
        scene.check(
                "ndsf:step=0.1,mae=0,iterations=6,ratio=3",
                5e-3,
                (g, tissue) -> plain(g, new PlainDiffusion(0.1, 0, 6, tissue), 3));
    }

    private static Grid plain(Grid g, PlainDiffusion diffusion, double ratio) {
        double k = diffusion.threshold(g);
        return diffusion.shock(g, k, g, k, ratio);
    }
}
