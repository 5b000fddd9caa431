package org.despeckle.phantom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.despeckle.image.Plane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperScenesTest {
    @Test
    void theBandsHaveTheBooksLevelsAndUniformNoise() {
        Simulation bands = Phantoms.named("bands").unrounded(1);
        assertThat(classLevels(bands)).containsExactly(250.0, 102.0, 158.0, 182.0);
        DescriptiveStatistics noise = relativeNoise(bands);
        assertThat(noise.getN()).isEqualTo(150 * 150);
        assertThat(noise.getMean()).isCloseTo(0, within(0.006));
        assertThat(noise.getVariance()).isCloseTo(0.07, within(0.002));
        assertThat(noise.getKurtosis()).isCloseTo(-1.2, within(0.05));
        assertThat(noise.getMax()).isCloseTo(Math.sqrt(3 * 0.07), within(0.001));
    }

    @Test
    void eightBitsClipTheWall() {
        Plane scan = Phantoms.named("bands").simulate(1).speckled().frame(0).luminance();
        double reach = 250 * Math.sqrt(3 * 0.07);
        DescriptiveStatistics wall = Samples.of(scan, (x, y) -> y >= 115 && y < 123);
        assertThat(wall.getMax()).isEqualTo(255);
        assertThat(wall.getMean()).isCloseTo(250 - Math.pow(reach - 5, 2) / (4 * reach), within(3.0));
    }

    @Test
    void theHeadHasItsLevelsAndTheIntegralOfItsEllipses() {
        Simulation head = Phantoms.named("shepp-logan").simulate(1);
        assertThat(classLevels(head)).containsExactly(10.0, 14.0, 16.0);
        DescriptiveStatistics all = Samples.of(head.truth().frame(0).luminance(), (x, y) -> true);
        assertThat(all.getMin()).isEqualTo(10);
        assertThat(all.getMax()).isEqualTo(30);
        // π·Σ value·a·b over the ten ellipses is 0.49526, and a unit is 127.5 pixels.
        assertThat((all.getMean() / 20 - 0.5) * all.getN()).isCloseTo(0.49526 * 127.5 * 127.5, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.8})
    void theHeadHasUnclampedGaussianNoiseOfTheChosenSigma(double sigma) {
        DescriptiveStatistics noise =
                relativeNoise(Phantoms.named("shepp-logan").withSigma(sigma).simulate(1));
        assertThat(noise.getMean()).isCloseTo(0, within(0.012 * sigma));
        assertThat(noise.getStandardDeviation()).isCloseTo(sigma, withinPercentage(1));
        assertThat(noise.getKurtosis()).isCloseTo(0, within(0.06));
    }

    @Test
    void theTargetsShowZhangsLevelsOnFiftyDecibels() {
        Simulation targets = Phantoms.named("targets").unrounded(1);
        double[] amplitudes = {2, 10, 2.5, 25, 18, 3.5, 3};
        List<Double> levels = classLevels(targets);
        assertThat(levels).hasSameSizeAs(amplitudes);
        for (int i = 0; i < amplitudes.length; i++) {
            double decibels = 20 * Math.log10(amplitudes[i] / 10) - 2.507;
            // Clamping at black and white moves the mean a little.
            assertThat(levels.get(i)).isCloseTo(255 * (decibels + 35) / 50, within(0.3));
        }
        DescriptiveStatistics background =
                Samples.of(targets.speckled().frame(0).luminance(), (x, y) -> y >= 100 && y < 118);
        assertThat(background.getStandardDeviation()).isCloseTo(5.57 * 255 / 50, withinPercentage(6));
    }

    /** Each class must be flat in the truth. */
    private static List<Double> classLevels(Simulation simulation) {
        Plane truth = simulation.truth().frame(0).luminance();
        return simulation.classes().values().stream()
                .map(region -> {
                    var values = Samples.of(truth, region.mask(truth.width(), truth.height())::contains);
                    assertThat(values.getMax()).as(region.text()).isCloseTo(values.getMin(), within(0.01));
                    return values.getMin();
                })
                .toList();
    }

    private static DescriptiveStatistics relativeNoise(Simulation simulation) {
        Plane truth = simulation.truth().frame(0).luminance();
        Plane scan = simulation.speckled().frame(0).luminance();
        return Samples.everywhere(truth, (x, y) -> scan.get(x, y) / truth.get(x, y) - 1);
    }
}
