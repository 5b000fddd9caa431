package org.despeckle.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.gui.OvalRoi;
import ij.measure.Measurements;
import ij.process.FloatProcessor;
import ij.process.ImageStatistics;
import java.util.Random;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.image.Spacing;
import org.junit.jupiter.api.Test;

class RegionStatisticsTest {
    @Test
    void agreesWithImageJ() {
        Random random = new Random(1);
        for (int size = 1; size < 20; size++) {
            Plane image = Plane.of(30, 30, (x, y) -> x == 9 && y == 9 ? Double.NaN : 4000 * random.nextDouble());
            FloatProcessor theirs = new FloatProcessor(30, 30);
            for (int i = 0; i < 900; i++) {
                theirs.setf(i, image.get(i % 30, i / 30));
            }
            OvalRoi oval = new OvalRoi(3, 4, size, size + size / 3);
            theirs.setRoi(oval);
            ImageStatistics expected = ImageStatistics.getStatistics(
                    theirs, Measurements.MEAN | Measurements.STD_DEV | Measurements.MEDIAN, null);
            RegionStatistics actual = RegionStatistics.of(image, Mask.of(30, 30, oval::contains), null);
            assertThat(actual.pixels()).isEqualTo(expected.pixelCount);
            assertThat(actual.mean()).isCloseTo(expected.mean, within(1e-6));
            assertThat(actual.sd()).isCloseTo(expected.stdDev, within(1e-6));
            assertThat(actual.median()).isCloseTo(expected.median, within(1e-3));
            assertThat(actual.squareMillimetres()).isNaN();
        }
    }

    @Test
    void measuresAreaAndCopesWithNoPixels() {
        Plane image = new Plane(new float[][] {{1, 5, Float.NaN, 3}});
        assertThat(RegionStatistics.of(image, Mask.all(4, 1), new Spacing(0.5, 0.25)))
                .isEqualTo(new RegionStatistics(3, 0.375, 3, 3, 2));
        assertThat(RegionStatistics.of(image, Mask.of(4, 1, (x, y) -> x == 2), new Spacing(1, 1)))
                .isEqualTo(new RegionStatistics(0, 0, Double.NaN, Double.NaN, Double.NaN));
    }
}
