package org.despeckle.measure.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.despeckle.measure.Examples.ELLIPSE;
import static org.despeckle.measure.Examples.PATTERN;
import static org.despeckle.measure.Examples.assertAgrees;
import static org.despeckle.measure.Examples.randomMask;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;

class TextureTest {
    /** Worked out by a separate implementation, to eight digits. */
    private static final double[] CHECK_VALUES = {
        155.37694,
        156,
        47.136422,
        -0.095494843,
        2.3275915,
        0.00037149007,
        548.36314,
        0.87287107,
        2156.2777,
        0.064539275,
        312.91799,
        8076.7478,
        5.7589793,
        8.0000457,
        327.46006,
        3.5564543,
        -0.44927723,
        0.99510784,
        4.5156984e-05,
        84.085854,
        0.01605408,
        103.63102,
        0.0043232091,
        0.56066135,
        365.70848,
        0.035080153,
        0.11585891,
        85.835679,
        0.031293809,
        0.024998809,
        0.0013216605,
        548.39981,
        0.031815207,
        3.5695948,
        14.862203,
        14.585433,
        1.1327016,
        3.221762e-06,
        155178.16,
        192891.47,
        6.1371671,
        33.116858,
        0.12327122,
        2.933066,
        157057.86,
        988.53546,
        337.86535,
        3391.9275,
        572.62196,
        1910.7795,
        0.038963387,
        0.55611552,
        0.97244432,
        0.96335573,
        314.32875,
        997.20861,
        61,
        45,
        2125,
        206,
        19.969882
    };

    private static Map<String, Double> measure(int width, int height, Plane.Formula formula) {
        Map<String, Double> byId = new LinkedHashMap<>();
        Texture.measure(Plane.of(width, height, formula), Mask.all(width, height))
                .forEach((feature, value) -> byId.put(feature.id(), value));
        return byId;
    }

    private static List<String> undefined(Map<String, Double> values) {
        return values.keySet().stream().filter(id -> values.get(id).isNaN()).toList();
    }

    @Test
    void givesTheCheckValuesInOrder() {
        Map<TextureFeature, Double> values = Texture.measure(PATTERN, ELLIPSE);
        assertThat(values.keySet()).hasSize(61).containsExactlyElementsOf(Texture.features());
        for (int i = 0; i < CHECK_VALUES.length; i++) {
            TextureFeature feature = Texture.features().get(i);
            assertThat(values.get(feature)).as(feature.id()).isCloseTo(CHECK_VALUES[i], withinPercentage(5e-6));
        }
    }

    @Test
    void agreesWithThePlainDefinitionsForAnySizeAndRoi() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            int width = 1 + random.nextInt(seed % 2 == 0 ? 44 : 9);
            int height = 1 + random.nextInt(seed % 4 < 2 ? 44 : 9);
            int levels = new int[] {256, 2, 6}[seed % 3];
            Plane grey = Plane.of(width, height, (x, y) -> random.nextInt(levels) * 255.0 / (levels - 1));
            Mask roi = randomMask(width, height, random);
            double[] expected = PlainTexture.of(grey, roi);
            Map<TextureFeature, Double> actual = Texture.measure(grey, roi);
            for (int i = 0; i < expected.length; i++) {
                TextureFeature feature = Texture.features().get(i);
                assertAgrees(feature.id() + ", seed " + seed, actual.get(feature), expected[i]);
            }
            assertThat(actual.values()).noneMatch(value -> value.isInfinite());
        }
    }

    @Test
    void aFlatImageTakesTheStatedValues() {
        Map<String, Double> flat = measure(40, 40, (x, y) -> 255);
        assertThat(undefined(flat)).containsExactly("sfm_roughness", "fdta_h1", "fdta_h2", "fdta_h3", "fdta_h4");
        flat.keySet()
                .removeIf(id -> id.startsWith("shape")
                        || flat.get(id).isNaN()
                        || flat.get(id).equals(0.0));
        assertThat(flat)
                .isEqualTo(Map.of(
                        "fos_mean",
                        255.0,
                        "fos_median",
                        255.0,
                        "sgldm_asm_mean",
                        1.0,
                        "sgldm_correlation_mean",
                        1.0,
                        "sgldm_idm_mean",
                        1.0,
                        "sgldm_sum_average_mean",
                        512.0,
                        "glds_asm",
                        1.0,
                        "ngtdm_coarseness",
                        1e6,
                        "sfm_coarseness",
                        1e6));
    }

    @Test
    void onePixelDefinesOnlyLevelsSpectrumAndShape() {
        measure(1, 1, (x, y) -> 7)
                .forEach((id, value) -> assertThat(value.isNaN()).as(id).isEqualTo(!id.matches("(fos|fps|shape)_.*")));
    }

    @Test
    void oneRowUsesTheOnlyDirectionThatHasPairs() {
        Map<String, Double> row = measure(40, 1, (x, y) -> 3 * x);
        assertThat(row).containsEntry("sgldm_contrast_mean", 9.0).containsEntry("sgldm_contrast_range", 0.0);
        assertThat(undefined(row)).hasSize(5 + 4 + 6 + 3).allMatch(id -> id.matches("(ngtdm|sfm|laws|fdta)_.*"));
    }

    @Test
    void aRampIsPerfectlySmooth() {
        Map<String, Double> ramp = measure(32, 32, (x, y) -> 2 * x + 2 * y);
        assertAgrees("h4", ramp.get("fdta_h4"), 1);
        assertAgrees("roughness", ramp.get("sfm_roughness"), 2);
        assertThat(ramp)
                .containsEntry("ngtdm_coarseness", 1e6)
                .containsEntry("ngtdm_strength", 0.0)
                .containsEntry("laws_le", 0.0)
                .containsEntry("sfm_periodicity", 1.0);
    }

    @Test
    void theFourthHurstCoefficientNeeds32By8Pixels() {
        assertThat(undefined(measure(32, 8, PATTERN::get))).isEmpty();
        assertThat(undefined(measure(31, 8, PATTERN::get))).containsExactly("fdta_h4");
        assertThat(undefined(measure(32, 7, PATTERN::get))).containsExactly("fdta_h4");
    }

    @Test
    void busynessIsZeroWhenItsDivisorIs() {
        int[] levels = {90, 10, 10, 20, 90};
        assertThat(measure(5, 3, (x, y) -> levels[x])).containsEntry("ngtdm_busyness", 0.0);
    }

    @Test
    void stripesPutTheirVarianceInTheRingAndOnlyLayersInTheWedge() {
        Map<String, Double> layers = measure(15, 16, (x, y) -> y % 4 < 2 ? 110 : 90);
        Map<String, Double> posts = measure(16, 15, (x, y) -> x % 4 < 2 ? 110 : 90);
        assertAgrees("ring", layers.get("fps_radial_sum"), 100);
        assertAgrees("wedge", layers.get("fps_angular_sum"), 100);
        assertAgrees("ring", posts.get("fps_radial_sum"), 100);
        assertAgrees("wedge", posts.get("fps_angular_sum"), 0);
    }

    @Test
    void roundsAndClampsToEightBits() {
        double[] raw = {-7, 0.49, 0.5, 17.5, 254.6, 1e20, Double.NEGATIVE_INFINITY};
        double[] stored = {0, 0, 1, 18, 255, 255, 0};
        assertThat(measure(7, 7, (x, y) -> raw[(x + y) % 7])).isEqualTo(measure(7, 7, (x, y) -> stored[(x + y) % 7]));
    }

    @Test
    void nanPixelsAreOutsideAndOutsidePixelsDoNotMatter() {
        Plane holed = ELLIPSE.choose(PATTERN, Plane.of(64, 48, (x, y) -> Double.NaN));
        assertThat(Texture.measure(holed, Mask.all(64, 48))).isEqualTo(Texture.measure(PATTERN, ELLIPSE));
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        Plane grey = Planes.speckled(150, 131, 3);
        Mask roi = Mask.of(150, 131, (x, y) -> x + y > 30);
        assertThat(Parallel.withThreads(5, () -> Texture.measure(grey, roi)))
                .isEqualTo(Parallel.withThreads(1, () -> Texture.measure(grey, roi)));
    }

    @Test
    void badInputIsExplained() {
        assertThatThrownBy(() -> Texture.measure(PATTERN, Mask.of(64, 48, (x, y) -> false)))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining("holds no pixel");
        assertThatThrownBy(() -> measure(4, 4, (x, y) -> Double.NaN)).hasMessageContaining("holds no pixel");
        assertThatThrownBy(() -> Texture.measure(PATTERN, Mask.all(5, 6))).hasMessageContainingAll("5×6", "64×48");
    }

    @Test
    void theManualDefinesEveryFeature() throws IOException {
        String page = Files.readString(Path.of("docs/texture.md"));
        assertThat(Texture.features())
                .extracting(feature -> feature.id().replaceAll("sgldm_(.*)_(mean|range)", "$1"))
                .allMatch(id -> page.contains("`" + id + "`"));
    }
}
