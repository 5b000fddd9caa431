package org.despeckle.filter.local;

import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Scene;
import org.despeckle.image.Plane;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GaussianTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("gaussian", 1e-3, (g, tissue) -> g.gaussian(1.5));
        scene.check("gaussian:sigma=0.4", 1e-3, (g, tissue) -> g.gaussian(0.4));
    }

    /** The values are scipy.ndimage.gaussian_filter(image, 1.5, mode="reflect", radius=5). */
    @Test
    void equalsSciPy() {
        double[] expected = {
            64.7858, 90.3932, 126.5592, 152.1667, 74.5633, 100.1708, 136.3368, 161.9442, 84.5795, 110.1870, 146.3530,
            171.9604
        };
        Plane image = Plane.of(4, 3, (x, y) -> 60 * x + 17 * y * y);
        Planes.assertClose(
                FilterSpec.parse("gaussian").apply(image, Context.whole(image)),
                Plane.of(4, 3, (x, y) -> expected[4 * y + x]),
                1e-3);
    }
}
