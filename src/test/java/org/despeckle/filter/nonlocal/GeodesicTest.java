package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeodesicTest {
    @ParameterizedTest
    @EnumSource
    void equalsDijkstra(Scene scene) {
        scene.check("geodesic", 1e-3, (g, tissue) -> plain(g, 7, 3, 10, 0.5));
        // Steep steps and a long reach give weight to paths that wind.
        scene.check("geodesic:window=9,sigma=20,contrast=80,prefilter=0", 1e-3, (g, tissue) -> plain(g, 9, 20, 80, 0));
    }

    private static Grid plain(Grid g, int side, double sigma, double contrast, double prefilter) {
        Grid blurred = g.gaussian(prefilter);
        Grid z = g.like((x, y) -> Math.log1p(blurred.at(x, y)));
        return g.like((x, y) -> {
            double[] window = z.window(x, y, side);
            double[] weights = Arrays.stream(dijkstra(window, side, contrast))
                    .map(d -> Math.exp(-d * d / (2 * sigma * sigma)))
                    .toArray();
            return Math.expm1(Grid.weightedMean(window, weights));
        });
    }

    private record Visit(int cell, double distance) {}

    private static double[] dijkstra(double[] z, int side, double contrast) {
        double[] distances = new double[z.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
        queue.add(new Visit(z.length / 2, 0));
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            if (visit.distance >= distances[visit.cell]) {
                continue;
            }
            distances[visit.cell] = visit.distance;
            int x = visit.cell % side;
            int y = visit.cell / side;
            for (int j = Math.max(y - 1, 0); j <= Math.min(y + 1, side - 1); j++) {
                for (int i = Math.max(x - 1, 0); i <= Math.min(x + 1, side - 1); i++) {
                    int next = j * side + i;
                    if (Double.isInfinite(distances[next])) {
                        double rise = contrast * (z[next] - z[visit.cell]);
                        double step = Math.sqrt((i - x) * (i - x) + (j - y) * (j - y) + rise * rise);
                        queue.add(new Visit(next, visit.distance + step));
                    }
                }
            }
        }
        return distances;
    }
}
