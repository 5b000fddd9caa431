package org.despeckle.filter.multiscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.filter.diffusion.PlainDiffusion;
import org.despeckle.image.BadArgumentException;
import org.despeckle.testing.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PyramidFiltersTest {
    @ParameterizedTest
    @EnumSource
    void lpndEqualsThePlainVersion(Scene scene) {
        scene.check("lpnd", 5e-3, diffusion(4, 0.2, 0.2, 100, 0, 0, 0)::apply);
        scene.check("lpnd:layers=3,step=0.1,mae=0,iterations=6", 5e-3, diffusion(3, 0.1, 0, 6, 0, 0)::apply);
    }

    @ParameterizedTest
    @EnumSource
    void lpndsfEqualsThePlainVersion(Scene scene) {
        scene.check("lpndsf", 5e-3, diffusion(4, 0.2, 0.1, 100, 0.1, 1, 0.1)::apply);
        scene.check("lpndsf:step=0.1,mae=0,iterations=6,ratios=0.5/2", 5e-3, diffusion(4, 0.1, 0, 6, 0.5, 2, 2)::apply);
    }

    @ParameterizedTest
    @EnumSource
    void lpwEqualsThePlainVersion(Scene scene) {
        scene.check("lpw", 1e-3, new PlainPyramid(4, (band, low, level, tissue) -> wiener(band, level, tissue))::apply);
        scene.check(
                "lpw:layers=6",
                1e-3,
                new PlainPyramid(6, (band, low, level, tissue) -> wiener(band, level, tissue))::apply);
    }

    @Test
    void ratiosAreAListOfNumbersInRange() {
        assertThat(FilterSpec.parse("lpndsf:ratios=0.10/ 5.0/0")).hasToString("lpndsf:ratios=0.1/5/0");
        for (String bad : List.of("", "1/", "/1", "1//2", "1/x", "1/6", "-1", "NaN")) {
            assertThatThrownBy(() -> FilterSpec.parse("lpndsf:ratios=" + bad))
                    .isInstanceOf(BadArgumentException.class)
                    .hasMessageContaining("numbers from 0 to 5 with / between them");
        }
    }

    private static PlainPyramid diffusion(int layers, double step, double mae, int iterations, double... ratios) {
        return new PlainPyramid(layers, (band, low, level, tissue) -> {
            PlainDiffusion plain = new PlainDiffusion(step, mae, iterations, tissue);
            double factor = Math.sqrt(2 * Math.log((level + 1.0) / level));
            return plain.shock(
                    band, factor * plain.threshold(band), low, factor * plain.threshold(low), ratios[level - 1]);
        });
    }

    private static Grid wiener(Grid band, int level, PlainTissue tissue) {
        int side = Math.max(3, 9 - 2 * level);
        Grid v = band.like((x, y) -> Grid.variance(band.window(x, y, side)));
        double noise = Grid.mean(tissue.values(v));
        return band.like((x, y) -> {
            double m = Grid.mean(band.window(x, y, side));
            return v.at(x, y) <= noise ? m : m + (1 - noise / v.at(x, y)) * (band.at(x, y) - m);
        });
    }
}
