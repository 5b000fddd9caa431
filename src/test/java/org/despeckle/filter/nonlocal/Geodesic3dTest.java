package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import java.util.List;
import org.despeckle.image.Plane;
import org.despeckle.image.Volume;
import org.despeckle.testing.Planes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Geodesic3dTest {
    @ParameterizedTest
    @CsvSource({
        "7, 6, 5, 7, 3, 10, 0.5",
        "5, 34, 3, 3, 1, 0, 0",
        "6, 5, 4, 5, 20, 60, 0",
        "1, 1, 1, 3, 3, 10, 1",
        // Wide enough for two tiles.
        "770, 1, 1, 7, 3, 10, 0"
    })
    void equalsDijkstra(int width, int height, int depth, int window, double sigma, double contrast, double blur) {
        Volume grey = Voxels.noisy(width, height, depth);
        Volume actual = Voxels.filter(
                "geodesic:window=%s,sigma=%s,contrast=%s,prefilter=%s".formatted(window, sigma, contrast, blur), grey);
        Volume blurred = blur == 0 ? grey : Voxels.filter("gaussian:sigma=" + blur, grey);
        List<int[]> cells = Voxels.cube(window);
        for (int z = 0; z < depth; z++) {
            int slice = z;
            Plane expected = Plane.of(width, height, (x, y) -> {
                double[] log = cells.stream()
                        .mapToDouble(cell -> Math.log1p(Voxels.at(blurred, x + cell[0], y + cell[1], slice + cell[2])))
                        .toArray();
                double[] distances = dijkstra(cells, log, contrast);
                double sum = 0;
                double total = 0;
                for (int i = 0; i < log.length; i++) {
                    double weight = Math.exp(-distances[i] * distances[i] / (2 * sigma * sigma));
                    sum += weight * log[i];
                    total += weight;
                }
                return Math.expm1(sum / total);
            });
            Planes.assertClose(actual.slice(z), expected, 2e-3);
        }
    }

    private static double[] dijkstra(List<int[]> cells, double[] log, double contrast) {
        double[] distances = new double[log.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[log.length / 2] = 0;
        boolean[] settled = new boolean[log.length];
        for (int round = 0; round < log.length; round++) {
            int from = -1;
            for (int i = 0; i < log.length; i++) {
                from = !settled[i] && (from < 0 || distances[i] < distances[from]) ? i : from;
            }
            settled[from] = true;
            for (int to = 0; to < log.length; to++) {
                int dx = Math.abs(cells.get(to)[0] - cells.get(from)[0]);
                int dy = Math.abs(cells.get(to)[1] - cells.get(from)[1]);
                int dz = Math.abs(cells.get(to)[2] - cells.get(from)[2]);
                if (dx <= 1 && dy <= 1 && dz <= 1) {
                    // Voxels of 0.4 × 0.3 × 0.9, in pixel widths.
                    double rise = contrast * (log[to] - log[from]);
                    double step = Math.sqrt(dx + dy * 0.75 * 0.75 + dz * 2.25 * 2.25 + rise * rise);
                    distances[to] = Math.min(distances[to], distances[from] + step);
                }
            }
        }
        return distances;
    }
}
