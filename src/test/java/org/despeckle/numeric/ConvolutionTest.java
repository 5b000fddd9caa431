package org.despeckle.numeric;

import org.despeckle.filter.Grid;
import org.despeckle.filter.Scene;
import org.despeckle.image.Box;
import org.despeckle.image.Plane;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConvolutionTest {
    @ParameterizedTest
    @EnumSource
    void gaussianEqualsTheTwoDimensionalSum(Scene scene) {
        for (double sigma : new double[] {0, 0.5, 2.1}) {
            Plane expected = Grid.of(scene.image()).gaussian(sigma).toPlane();
            Planes.assertClose(Convolution.gaussian(scene.image(), sigma), expected, 1e-4);
        }
    }

    @Test
    void anImpulseGivesTheProductOfTheKernels() {
        float[] across = {1, 2, 3, 2, 1};
        float[] down = {5, 7, 5};
        Plane impulse = Plane.of(7, 5, (x, y) -> x == 3 && y == 2 ? 1 : 0);
        Plane result = Convolution.separable(impulse, across, down, Border.SKIP_EDGE);
        Planes.assertClose(result.crop(new Box(1, 1, 5, 3)), Plane.of(5, 3, (x, y) -> across[x] * down[y]), 0);
    }
}
