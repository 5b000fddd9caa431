package org.despeckle.numeric;

import java.util.Random;
import org.despeckle.image.Plane;
import org.despeckle.testing.Grid;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;

class MomentsTest {
    @Test
    void keepsATinyVarianceBesideALargeMean() {
        Random random = new Random(2);
        Plane image = Plane.of(30, 20, (x, y) -> 250 + 0.02 * random.nextGaussian());
        Grid grid = Grid.of(image);
        Moments moments = Moments.of(image, 7);
        Planes.assertClose(moments.mean(), Plane.of(30, 20, (x, y) -> Grid.mean(grid.window(x, y, 7))), 1e-4);
        Planes.assertClose(moments.variance(), Plane.of(30, 20, (x, y) -> Grid.variance(grid.window(x, y, 7))), 1e-6);
    }
}
