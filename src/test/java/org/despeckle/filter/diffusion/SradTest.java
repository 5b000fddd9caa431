package org.despeckle.filter.diffusion;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.image.Box;
import org.despeckle.image.DespeckleException;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.testing.Grid;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SradTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("srad", 2e-3, (g, tissue) -> plain(g, 30, 0.25, true, tissue));
        scene.check("srad:iterations=12,step=0.8,domain=linear", 2e-3, (g, tissue) -> plain(g, 12, 0.8, false, tissue));
    }

    @Test
    void measuresTheSpeckleInAHomogeneousRegionIfGivenOne() {
        Plane image = Scene.ALL_TISSUE.image();
        Mask region = Mask.of(image.width(), image.height(), new Box(32, 2, 19, 20)::contains);
        Plane result =
                FilterSpec.parse("srad").apply(image, Context.whole(image).withHomogeneous(region));
        Grid expected = plain(Grid.of(image), 30, 0.25, true, PlainTissue.oneBlock(region));
        Planes.assertClose(result, expected.toPlane(), 2e-3);
    }

    @Test
    void refusesValuesWhoseExponentialWouldOverflow() {
        Plane image = Plane.of(8, 8, (x, y) -> 5000 * x);
        assertThatThrownBy(() -> FilterSpec.parse("srad").apply(image, Context.whole(image)))
                .isInstanceOf(DespeckleException.class)
                .hasMessageContaining("domain=linear");
    }

    private static Grid plain(Grid g, int iterations, double step, boolean log, PlainTissue tissue) {
        Grid u = g.like((x, y) -> log ? Math.exp(g.at(x, y) / 255) : Math.max(g.at(x, y), 0) + 1);
        for (int i = 0; i < iterations; i++) {
            u = advance(u, step, tissue);
        }
        Grid last = u;
        return g.like((x, y) -> log ? 255 * Math.log(last.at(x, y)) : last.at(x, y) - 1);
    }

    private static Grid advance(Grid u, double step, PlainTissue tissue) {
        double q0 = Grid.median(tissue.blocks().stream()
                .map(block -> PlainTissue.values(u, block))
                .mapToDouble(values -> Grid.variance(values) / Math.pow(Grid.mean(values), 2))
                .toArray());
        Grid c = u.like((x, y) -> {
            double[] d = u.differences(x, y);
            double laplacian = Arrays.stream(d).sum() / u.at(x, y);
            double q = (0.5 * Grid.sumOfSquares(d) / Math.pow(u.at(x, y), 2) - laplacian * laplacian / 16)
                    / Math.pow(1 + laplacian / 4, 2);
            return Math.max(0, Math.min(1, 1 / (1 + (q - q0) / (q0 * (1 + q0)))));
        });
        return u.like((x, y) -> {
            double[] d = u.differences(x, y);
            double flow = c.at(x, y) * d[0] + c.at(x, y + 1) * d[1] + c.at(x, y) * d[2] + c.at(x + 1, y) * d[3];
            return u.at(x, y) + step / 4 * flow;
        });
    }
}
