package org.despeckle.filter.local;

import java.util.Arrays;
import org.despeckle.filter.PlainNoise;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HigherMomentsTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("lsmvsk2d", 1e-3, (g, tissue) -> square(g, 5, tissue));
        scene.check("lsmvsk2d:window=3,iterations=2", 1e-3, (g, tissue) -> square(square(g, 3, tissue), 3, tissue));
        scene.check("lsmvsk1d", 1e-3, (g, tissue) -> lines(lines(g, 5, tissue), 5, tissue));
        scene.check("lsminv1d:window=9,iterations=1", 1e-3, (g, tissue) -> lines(g, 9, tissue));
    }

    private static Grid square(Grid g, int side, PlainTissue tissue) {
        double sd = PlainNoise.sd(g, tissue);
        return g.like((x, y) -> restore(g.at(x, y), g.window(x, y, side), sd));
    }

    private static Grid lines(Grid g, int side, PlainTissue tissue) {
        double sd = PlainNoise.sd(g, tissue);
        return g.like((x, y) -> {
            double[] row = new double[side];
            double[] column = new double[side];
            Arrays.setAll(row, i -> g.at(x + i - side / 2, y));
            Arrays.setAll(column, i -> g.at(x, y + i - side / 2));
            return restore(g.at(x, y), blend(row) <= blend(column) + 1e-9 ? row : column, sd);
        });
    }

    private static double restore(double g, double[] values, double sd) {
        double m = Grid.mean(values);
        double w = blend(values);
        return w <= sd * sd ? m : m + (w - sd * sd) / w * (g - m);
    }

    private static double blend(double[] values) {
        double[] s = {moment(values, 2), Math.pow(Math.abs(moment(values, 3)), 2.0 / 3), Math.sqrt(moment(values, 4))};
        double[] c = Arrays.stream(s).map(v -> v / (1 + v)).toArray();
        if (!(c[1] * s[1] <= c[0] * s[0] && c[0] * s[0] <= c[2] * s[2])) {
            c[1] = 0;
        }
        return s[0] == 0 ? 0 : Grid.weightedMean(s, c);
    }

    static double moment(double[] values, int order) {
        double m = Grid.mean(values);
        return Grid.mean(Arrays.stream(values).map(v -> Math.pow(v - m, order)).toArray());
    }
}
