package org.despeckle.filter.multiscale;

import org.despeckle.filter.PlainTissue;
import org.despeckle.testing.Grid;

/** A pyramid whose bands are filtered, pixel by pixel in double precision. */
record PlainPyramid(int layers, Rule rule) {
    private static final double[] TAPS = {1, 8, 28, 56, 70, 56, 28, 8, 1};

    interface Rule {
        Grid apply(Grid band, Grid lowPass, int level, PlainTissue tissue);
    }

    Grid apply(Grid g, PlainTissue tissue) {
        return layer(g, 1, tissue);
    }

    private Grid layer(Grid g, int level, PlainTissue tissue) {
        if (level == layers || g.width == 1 || g.height == 1) {
            return g;
        }
        Grid coarse = new Grid((g.width + 1) / 2, (g.height + 1) / 2, (x, y) -> binomial(g, 2 * x, 2 * y));
        Grid low = expand(coarse, g);
        Grid band = rule.apply(g.like((x, y) -> g.at(x, y) - low.at(x, y)), g, level, tissue);
        Grid rest = expand(layer(coarse, level + 1, tissue.halved()), g);
        return g.like((x, y) -> band.at(x, y) + rest.at(x, y));
    }

    private static Grid expand(Grid coarse, Grid fine) {
        Grid sparse = fine.like((x, y) -> x % 2 == 0 && y % 2 == 0 ? coarse.at(x / 2, y / 2) : 0);
        return fine.like((x, y) -> 4 * binomial(sparse, x, y));
    }

    private static double binomial(Grid g, int x, int y) {
        double sum = 0;
        for (int j = 0; j < 9; j++) {
            for (int i = 0; i < 9; i++) {
                sum += TAPS[i] * TAPS[j] * g.at(reflect(x + i - 4, g.width), reflect(y + j - 4, g.height));
            }
        }
        return sum / 65536;
    }

    private static int reflect(int i, int length) {
        return i < 0 ? reflect(-i, length) : i >= length ? reflect(2 * length - 2 - i, length) : i;
    }
}
