package org.despeckle.filter.diffusion;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.despeckle.testing.Grid;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TvTest {
    /** The values come from src/test/python/tv.py. */
    @Test
    void equalsScikitImageAtConvergence() throws IOException {
        Plane image = Plane.of(24, 19, (x, y) -> (x * x * 7 + y * 29 + x * y * 13) % 61 + (x > 11 ? 120 : 0));
        for (int weight : new int[] {8, 30}) {
            try (InputStream in = TvTest.class.getResourceAsStream("tv-skimage-" + weight + ".txt")) {
                String[] values = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\s+", -1);
                Plane expected = Plane.of(24, 19, (x, y) -> Double.parseDouble(values[24 * y + x]));
                Planes.assertClose(run("tv:weight=" + weight, image), expected, 0.05);
            }
        }
    }

    /** Each side of a straight step moves towards the other by the weight over its own width. */
    @Test
    void lowersAStepByTheKnownAmount() {
        Plane step = Plane.of(30, 20, (x, y) -> x < 10 ? 50 : 200);
        Planes.assertClose(run("tv:weight=40", step), Plane.of(30, 20, (x, y) -> x < 10 ? 54 : 198), 0.05);
    }

    @ParameterizedTest
    @EnumSource
    void takesItsWeightFromTheTissue(Scene scene) {
        scene.check("tv", 0.1, (g, tissue) -> {
            double variance = Grid.median(tissue.blocks().stream()
                    .mapToDouble(block -> Grid.variance(PlainTissue.values(g, block)))
                    .toArray());
            return Grid.of(run("tv:weight=" + 1.5 * Math.sqrt(variance), g.toPlane()));
        });
    }

    @Test
    void showsNoSeamsBetweenThreads() {
        Plane tall = Planes.speckled(20, 203, 1);
        Planes.assertClose(
                Parallel.withThreads(5, () -> run("tv", tall)), Parallel.withThreads(1, () -> run("tv", tall)), 0);
    }

    private static Plane run(String spec, Plane image) {
        return FilterSpec.parse(spec).apply(image, Context.whole(image));
    }
}
