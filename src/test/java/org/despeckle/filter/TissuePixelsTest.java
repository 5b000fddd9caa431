package org.despeckle.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.junit.jupiter.api.Test;

class TissuePixelsTest {
    private static final int WIDTH = 45;
    private static final int HEIGHT = 107;

    private final Random random = new Random(1);
    private final Plane values = Plane.of(WIDTH, HEIGHT, (x, y) -> random.nextGaussian() * (inside(x, y) ? 20 : 900));
    private final TissuePixels pixels = TissuePixels.of(mask());

    @Test
    void agreesWithCommonsMath() {
        SummaryStatistics plain = new SummaryStatistics();
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                if (inside(x, y)) {
                    plain.addValue(values.get(x, y));
                }
            }
        }
        assertThat((long) pixels.count()).isEqualTo(plain.getN());
        assertThat(pixels.mean(values)).isCloseTo(plain.getMean(), within(1e-5));
        assertThat(pixels.variance(values)).isCloseTo(plain.getPopulationVariance(), within(1e-3));
        assertThat(pixels.range(values)).isEqualTo(new Range(plain.getMin(), plain.getMax()));
    }

    @Test
    void isTheSameOnAnyThreads() {
        List<Object> alone = Parallel.withThreads(1, this::statistics);
        for (int threads = 2; threads <= 6; threads++) {
            assertThat(Parallel.withThreads(threads, this::statistics)).isEqualTo(alone);
        }
    }

    @Test
    void reducesToEveryPixelThatStandsForSome() {
        TissuePixels half = pixels.reduced();
        for (int y = 0; y < HEIGHT; y += 2) {
            for (int x = 0; x < WIDTH; x += 2) {
                boolean some = inside(x, y) || inside(x + 1, y) || inside(x, y + 1) || inside(x + 1, y + 1);
                assertThat(half.contains(x / 2, y / 2)).isEqualTo(some);
            }
        }
    }

    private List<Object> statistics() {
        double change = pixels.meanChange(values, new Plane(WIDTH, HEIGHT));
        return List.of(pixels.mean(values), pixels.variance(values), change, pixels.range(values));
    }

    /** Steps that narrow from whole rows to empty ones, at odd and even rows. */
    private static boolean inside(int x, int y) {
        return x < WIDTH - 3 * (y / 5);
    }

    private static Mask mask() {
        boolean[][] rows = new boolean[HEIGHT][WIDTH];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                rows[y][x] = inside(x, y);
            }
        }
        return new Mask(rows);
    }
}
