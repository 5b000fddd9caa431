package org.despeckle.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Random;
import org.despeckle.image.Plane;

/** Seeded test images, and pixel-by-pixel comparison. */
public final class Planes {
    private Planes() {}

    /** Whole grey levels: a ramp with a bright disc and a dark band, under multiplicative noise. */
    public static Plane speckled(int width, int height, long seed) {
        Random random = new Random(seed);
        return Plane.of(width, height, (x, y) -> {
            boolean disc = Math.hypot(x - 0.35 * width, y - 0.4 * height) < 0.2 * Math.min(width, height);
            boolean band = y > 0.7 * height && y < 0.85 * height;
            double clean = disc ? 170 : band ? 30 : 70 + 40.0 * x / width;
            return Math.max(0, Math.min(255, Math.round(clean * (1 + 0.2 * random.nextGaussian()))));
        });
    }

    /** NaN equals only NaN. */
    public static void assertClose(Plane actual, Plane expected, double tolerance) {
        assertThat(actual.bounds()).isEqualTo(expected.bounds());
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                float a = actual.get(x, y);
                float e = expected.get(x, y);
                if (Float.compare(a, e) != 0 && !(Math.abs(a - e) <= tolerance)) {
                    fail("Pixel (%d, %d) is %s but should be %s ± %s", x, y, a, e, tolerance);
                }
            }
        }
    }
}
