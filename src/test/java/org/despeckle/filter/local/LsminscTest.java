package org.despeckle.filter.local;

import java.util.Arrays;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Scene;
import org.despeckle.image.Plane;
import org.despeckle.testing.Grid;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LsminscTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("lsminsc", 1e-3, (g, tissue) -> plain(g, 3, "speckle"));
        scene.check("lsminsc:window=3,iterations=2", 1e-3, (g, tissue) -> plain(plain(g, 2, "speckle"), 2, "speckle"));
        for (String criterion : new String[] {"variance", "skewness", "kurtosis"}) {
            scene.check("lsminsc:window=7,criterion=" + criterion, 1e-3, (g, tissue) -> plain(g, 4, criterion));
        }
    }

    @Test
    void keepsAStepExactly() {
        Plane step = Plane.of(12, 9, (x, y) -> x > 5 && y > 3 ? 200 : 40);
        Planes.assertClose(FilterSpec.parse("lsminsc").apply(step, Context.whole(step)), step, 0);
    }

    private static Grid plain(Grid g, int side, String criterion) {
        return g.like((x, y) -> {
            double least = Double.POSITIVE_INFINITY;
            double mean = 0;
            for (int place = 0; place < side * side; place++) {
                int left = x - side + 1 + place % side;
                int top = y - side + 1 + place / side;
                double[] square = new double[side * side];
                Arrays.setAll(square, i -> g.at(left + i % side, top + i / side));
                double score = score(square, criterion);
                if (score < least - 1e-12) {
                    least = score;
                    mean = Grid.mean(square);
                }
            }
            return mean;
        });
    }

    private static double score(double[] square, String criterion) {
        double m = Math.max(1e-6, Grid.mean(square));
        return switch (criterion) {
            case "speckle" -> Grid.variance(square) / m;
            case "variance" -> Grid.variance(square);
            case "skewness" -> Math.sqrt(Math.abs(HigherMomentsTest.moment(square, 3))) / m;
            default -> Math.pow(HigherMomentsTest.moment(square, 4), 0.25) / m;
        };
    }
}
