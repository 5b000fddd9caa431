package org.despeckle.filter.multiscale;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WaveltcTest {
    private static final double[] SYMLET = {
        -0.07576571478927333,
        -0.02963552764599851,
        0.49761866763201545,
        0.8037387518059161,
        0.29785779560527736,
        -0.09921954357684722,
        -0.012603967262037833,
        0.0322231006040427
    };

    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("waveltc", 1e-3, (g, tissue) -> shrink(g, List.of(3 * sd(g, tissue), 2 * sd(g, tissue))));
    }

    @ParameterizedTest
    @EnumSource
    void averagesShiftedCopies(Scene scene) {
        scene.check("waveltc:levels=1,shifts=2", 1e-3, (g, tissue) -> {
            List<Grid> copies = new ArrayList<>();
            for (int[] by : new int[][] {{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
                Grid moved = new Grid(g.width + by[0], g.height + by[1], (x, y) -> g.at(x - by[0], y - by[1]));
                Grid shrunk = shrink(moved, List.of(3 * sd(g, tissue)));
                copies.add(g.like((x, y) -> shrunk.at(x + by[0], y + by[1])));
            }
            return g.like(
                    (x, y) -> copies.stream().mapToDouble(copy -> copy.at(x, y)).sum() / 4);
        });
    }

    @ParameterizedTest
    @EnumSource
    void rebuildsTheImageWhenNothingIsTaken(Scene scene) {
        scene.check("waveltc:levels=5,tmax=0,tmin=0", 1e-3, (g, tissue) -> g);
    }

    @Test
    void equalsPyWavelets() throws IOException {
        PythonResult.check("waveltc:levels=3,tmax=0.5,tmin=0.2,alpha=0.25", "waveltc-pywt.txt");
    }

    private static double sd(Grid g, PlainTissue tissue) {
        return Math.sqrt(Grid.median(tissue.blocks().stream()
                .mapToDouble(block -> Grid.variance(PlainTissue.values(g, block)))
                .toArray()));
    }

    private static Grid shrink(Grid g, List<Double> thresholds) {
        if (thresholds.isEmpty()) {
            return g;
        }
        List<Grid> bands = new ArrayList<>(List.of(shrink(band(g, 0), thresholds.subList(1, thresholds.size()))));
        for (int b = 1; b < 4; b++) {
            Grid d = band(g, b);
            bands.add(d.like((x, y) ->
                    Math.signum(d.at(x, y)) * Math.max(0, Math.abs(d.at(x, y)) - thresholds.get(0))));
        }
        return g.like((x, y) -> {
            double sum = 0;
            for (int b = 0; b < 4; b++) {
                for (int j = y / 2; j < y / 2 + 4; j++) {
                    for (int i = x / 2; i < x / 2 + 4; i++) {
                        sum += bands.get(b).at(i, j) * tap(b % 2, 2 * i + 1 - x) * tap(b / 2, 2 * j + 1 - y);
                    }
                }
            }
            return sum;
        });
    }

    /** Band 0 is the approximation; the others are high-pass across, down or both. */
    private static Grid band(Grid g, int b) {
        return new Grid((g.width + 7) / 2, (g.height + 7) / 2, (x, y) -> {
            double sum = 0;
            for (int k = 0; k < 64; k++) {
                sum += tap(b % 2, k % 8) * tap(b / 2, k / 8) * g.at(2 * x + 1 - k % 8, 2 * y + 1 - k / 8);
            }
            return sum;
        });
    }

    private static double tap(int high, int k) {
        return high == 0 ? SYMLET[k] : SYMLET[7 - k] * (k % 2 == 0 ? -1 : 1);
    }
}
