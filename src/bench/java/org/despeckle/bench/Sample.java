package org.despeckle.bench;

import org.despeckle.image.Plane;
import org.despeckle.numeric.Border;
import org.despeckle.phantom.Phantoms;

/** The frames that are timed: the simulated cysts, which are tissue from edge to edge, mirrored to fill a size. */
enum Sample {
    USUAL(800, 600),
    TENFOLD(2530, 1897),
    /** Like the usual frame, its sides have no prime factor above 5. */
    ROUND_TENFOLD(2500, 1920);

    private final Plane plane;

    Sample(int width, int height) {
        Plane scene = Phantoms.named("cysts").simulate(1).speckled().frame(0).luminance();
        Border mirror = Border.REPEAT_EDGE;
        plane = Plane.of(
                width, height, (x, y) -> scene.get(mirror.index(x, scene.width()), mirror.index(y, scene.height())));
    }

    Plane plane() {
        return plane;
    }
}
