package org.despeckle.filter.local;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.image.Box;
import org.despeckle.image.Plane;
import org.despeckle.testing.Grid;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WienerTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("wiener", 1e-3, (g, tissue) -> pass(pass(g, 5, tissue), 5, tissue));
        scene.check("wiener:window=3,iterations=1,variance=150", 1e-3, (g, tissue) -> pass(g, 3, 150));
        scene.check("wiener:window=11,iterations=1", 1e-3, (g, tissue) -> pass(g, 11, tissue));
    }

    /** The values come from src/test/python/wiener.py. */
    @Test
    void equalsSciPyAwayFromTheBorder() throws IOException {
        Plane image = Plane.of(14, 11, (x, y) -> (x * x * 7 + y * 29 + x * y * 13) % 61 + (x > 6 ? 120 : 0));
        Plane result = FilterSpec.parse("wiener:iterations=1,variance=300").apply(image, Context.whole(image));
        try (InputStream in = WienerTest.class.getResourceAsStream("wiener-scipy.txt")) {
            String[] values = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\s+", -1);
            Plane expected = Plane.of(10, 7, (x, y) -> Double.parseDouble(values[10 * y + x]));
            Planes.assertClose(result.crop(new Box(2, 2, 10, 7)), expected, 1e-4);
        }
    }

    private static Grid pass(Grid g, int window, PlainTissue tissue) {
        return pass(g, window, Grid.mean(tissue.values(g.like((x, y) -> Grid.variance(g.window(x, y, window))))));
    }

    private static Grid pass(Grid g, int window, double noise) {
        return g.like((x, y) -> {
            double m = Grid.mean(g.window(x, y, window));
            double v = Grid.variance(g.window(x, y, window));
            return v <= noise ? m : m + (v - noise) / v * (g.at(x, y) - m);
        });
    }
}
