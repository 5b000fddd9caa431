package org.despeckle.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;

/** Inputs and a comparison that the tests of metrics and of texture share. */
public final class Examples {
    public static final Plane PATTERN =
            Plane.of(64, 48, (x, y) -> (3 * y + 2 * x + (y * y * x + 7 * x * x + 11 * y) % 41) % 256);
    public static final Mask ELLIPSE =
            Mask.of(64, 48, (x, y) -> 9 * (x - 32) * (x - 32) + 16 * (y - 24) * (y - 24) <= 8100);

    private Examples() {}

    /** Everything, or a disc with holes that may hang over the edge; never empty. */
    public static Mask randomMask(int width, int height, Random random) {
        int cx = random.nextInt(width);
        int cy = random.nextInt(height);
        double radius = random.nextDouble() * (width + height) / 2;
        return random.nextInt(4) == 0
                ? Mask.all(width, height)
                : Mask.of(
                        width,
                        height,
                        (x, y) -> (x == cx && y == cy)
                                || (Math.hypot(x - cx, y - cy) < radius && random.nextInt(80) > 0));
    }

    /** Equal to nine digits, with NaN and infinity in the same places. */
    public static void assertAgrees(String what, double actual, double expected) {
        if (Double.isFinite(expected)) {
            double floor = what.contains("imc2") ? 1e-7 : 1e-9;
            assertThat(actual).as(what).isCloseTo(expected, within(1e-9 * Math.abs(expected) + floor));
        } else {
            assertThat(Double.toString(actual)).as(what).isEqualTo(Double.toString(expected));
        }
    }
}
