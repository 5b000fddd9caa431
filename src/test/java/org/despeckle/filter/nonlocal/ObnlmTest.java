package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ObnlmTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        check(scene, "obnlm", new Plain(12, 7, 13, 2, 0.6, 0.5));
        check(scene, "obnlm:h=1,patch=5,search=7,spacing=3,selection=0.9,gamma=1", new Plain(1, 5, 7, 3, 0.9, 1));
        check(scene, "obnlm:h=20,patch=3,search=5,spacing=1,selection=0,gamma=0", new Plain(20, 3, 5, 1, 0, 0));
        check(scene, "obnlm:patch=3,search=5,spacing=5", new Plain(12, 3, 5, 5, 0.6, 0.5));
    }

    private static void check(Scene scene, String spec, Plain plain) {
        scene.check(spec, 2e-3, (g, tissue) -> plain.apply(g));
    }

    private record Plain(double h, int patch, int search, int spacing, double selection, double gamma) {
        Grid apply(Grid g) {
            double[][] sum = new double[g.height][g.width];
            int[][] count = new int[g.height][g.width];
            for (int y : centres(g.height)) {
                for (int x : centres(g.width)) {
                    double[] block = restore(g, x, y);
                    for (int p = 0; p < block.length; p++) {
                        int column = x + p % patch - patch / 2;
                        int row = y + p / patch - patch / 2;
                        if (g.contains(column, row)) {
                            sum[row][column] += block[p];
                            count[row][column]++;
                        }
                    }
                }
            }
            return g.like((x, y) -> count[y][x] == 0 ? g.at(x, y) : sum[y][x] / count[y][x]);
        }

        int[] centres(int length) {
            return IntStream.range(0, length)
                    .filter(i -> i % spacing == 0 || i == length - 1)
                    .toArray();
        }

        double[] restore(Grid g, int x, int y) {
            double[][] candidates = new double[search * search][];
            Arrays.setAll(candidates, j -> g.window(x + j % search - search / 2, y + j / search - search / 2, patch));
            int centre = candidates.length / 2;
            double[] weights = new double[candidates.length];
            Arrays.setAll(
                    weights, j -> j == centre ? 0 : weight(candidates[centre], candidates[j], h, selection, gamma));
            double largest = Arrays.stream(weights).max().orElseThrow();
            weights[centre] = largest < 1e-20 ? 1 : largest;
            return IntStream.range(0, patch * patch)
                    .mapToDouble(p -> Grid.weightedMean(
                            Arrays.stream(candidates).mapToDouble(c -> c[p]).toArray(), weights))
                    .toArray();
        }
    }

    static double weight(double[] own, double[] other, double h, double selection, double gamma) {
        double distance = 0;
        double a = 0;
        double b = 0;
        for (int p = 0; p < own.length; p++) {
            distance += Math.pow(own[p] - other[p], 2) / Math.pow(Math.max(other[p], 1), 2 * gamma);
            a += own[p];
            b += other[p];
        }
        // The margin lets an exact tie of whole grey levels pass, however the product rounds.
        return Math.min(a, b) >= selection * Math.max(a, b) - 1e-9 ? Math.exp(-distance / (h * h)) : 0;
    }
}
