package org.despeckle.filter.rank;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Scene;
import org.despeckle.image.Plane;
import org.despeckle.testing.Grid;
import org.despeckle.testing.Planes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RankFiltersTest {
    @ParameterizedTest
    @EnumSource
    void mediansEqualThePlainVersions(Scene scene) {
        scene.check("median", 0, (g, tissue) -> PlainRank.median(PlainRank.median(g, 5), 5));
        scene.check("hmedian", 0, (g, tissue) -> PlainRank.hybridMedian(PlainRank.hybridMedian(g, 5), 5));
        scene.check("awmf", 0, (g, tissue) -> PlainRank.weightedMedian(g, 7, 99, 10));
        scene.check("kuwahara", 0, (g, tissue) -> PlainRank.lineMedian(PlainRank.lineMedian(g, 5), 5));
    }

    @ParameterizedTest
    @EnumSource
    void meansEqualThePlainVersions(Scene scene) {
        scene.check("ls", 0, (g, tissue) -> PlainRank.midrange(g, 5));
        scene.check("ls:window=9,iterations=2", 0, (g, tissue) -> PlainRank.midrange(PlainRank.midrange(g, 9), 9));
        scene.check(
                "ca",
                1e-3,
                (g, tissue) -> PlainRank.similarMean(PlainRank.similarMean(g, 5, 0.1, tissue), 5, 0.1, tissue));
        scene.check(
                "ca:window=7,iterations=1,alpha=0.25", 1e-4, (g, tissue) -> PlainRank.similarMean(g, 7, 0.25, tissue));
        scene.check("lecasort", 1e-4, (g, tissue) -> nearestTwice(g, 3, 6));
        scene.check("lecasort:k=50", 1e-4, (g, tissue) -> nearestTwice(g, 3, 9));
        scene.check("kuwahara:shape=quadrants", 1e-4, (g, tissue) -> quadrantsTwice(g));
    }

    @ParameterizedTest
    @EnumSource
    void geometricEqualsThePlainVersion(Scene scene) {
        scene.check("gf4d", 0, (g, tissue) -> PlainRank.geometric(g, 4));
    }

    @Test
    void geometricRoundsFirst() {
        Grid g = PlainRank.divided(Grid.of(Planes.speckled(20, 17, 1)), 4);
        check("gf4d:iterations=1", g, PlainRank.geometric(g, 1));
    }

    @Test
    void mediansHoldForEveryShapeOfNetwork() {
        Grid g = PlainRank.divided(Grid.of(Planes.speckled(13, 37, 2)), -7);
        for (int side : new int[] {3, 7, 9, 11, 15, 17, 31, 33, 67}) {
            String settings = ":iterations=1,window=" + side;
            check("median" + settings, g, PlainRank.median(g, side));
            check("hmedian" + settings, g, PlainRank.hybridMedian(g, side));
        }
    }

    @Test
    void stripsOfAWideImageJoinUp() {
        Grid g = Grid.of(Planes.speckled(2051, 6, 3));
        check("median:iterations=1", g, PlainRank.median(g, 5));
    }

    /** Few grey levels make ties common. */
    @Test
    void tiesFallAsInExactArithmetic() {
        Random random = new Random(4);
        for (int base : new int[] {0, 100, 251}) {
            Grid g = new Grid(60, 50, (x, y) -> base + random.nextInt(5));
            check("kuwahara:iterations=1,window=3", g, PlainRank.lineMedian(g, 3));
            check("kuwahara:iterations=1,window=19", g, PlainRank.lineMedian(g, 19));
            check("kuwahara:shape=quadrants", g, quadrantsTwice(g));
            check("lecasort", g, nearestTwice(g, 3, 6));
            check("lecasort:window=5,k=11", g, nearestTwice(g, 5, 11));
            check("awmf:window=3,centre=4,scale=4.5", g, PlainRank.weightedMedian(g, 3, 4, 4.5));
        }
    }

    /** The values come from src/test/python/rank.py. */
    @Test
    void medianAndMidrangeEqualSciPy() throws IOException {
        Grid g = new Grid(12, 9, (x, y) -> (x * x * 11 + y * 31 + x * y * 17) % 97);
        try (InputStream in = RankFiltersTest.class.getResourceAsStream("rank-scipy.txt")) {
            String[] values = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\s+", -1);
            check("median", g, g.like((x, y) -> Double.parseDouble(values[12 * y + x])));
            check("ls", g, g.like((x, y) -> Double.parseDouble(values[12 * (y + 9) + x])));
        }
    }

    private static Grid nearestTwice(Grid g, int side, int k) {
        return PlainRank.divided(PlainRank.nearestSum(PlainRank.nearestSum(g, side, k), side, k), k * k);
    }

    private static Grid quadrantsTwice(Grid g) {
        return PlainRank.divided(PlainRank.quadrantSum(PlainRank.quadrantSum(g, 5), 5), 81);
    }

    private static void check(String spec, Grid input, Grid expected) {
        Plane image = input.toPlane();
        Planes.assertClose(FilterSpec.parse(spec).apply(image, Context.whole(image)), expected.toPlane(), 1e-4);
    }
}
