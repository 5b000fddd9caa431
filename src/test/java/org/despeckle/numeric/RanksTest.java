package org.despeckle.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class RanksTest {
    @Test
    void agreesWithCommonsMathOnSignedAndRepeatedValues() {
        Random random = new Random(1);
        for (int count : new int[] {1, 2, 3, 10, 101, 5000}) {
            double[] spread = random.doubles(count, -100, 100).toArray();
            double[] tied = Arrays.stream(spread).map(v -> Math.rint(v / 40)).toArray();
            for (double[] values : new double[][] {spread, tied}) {
                for (double percent : new double[] {0.1, 25, 50, 90, 100}) {
                    double expected = new Percentile(percent)
                            .withEstimationType(Percentile.EstimationType.R_7)
                            .evaluate(values);
                    assertThat(Ranks.percentile(values, percent)).isCloseTo(expected, within(1e-10));
                }
            }
        }
        assertThat(Ranks.percentile(new double[0], 50)).isNaN();
    }
}
