package org.despeckle.filter;

import java.util.function.ToDoubleFunction;
import org.despeckle.testing.Grid;

/** The noise estimates, for the plain versions of the filters. */
public final class PlainNoise {
    private PlainNoise() {}

    public static double cu(Grid g, PlainTissue tissue) {
        return rootMedian(g, tissue, block -> Grid.variance(block) / Math.pow(Grid.mean(block), 2));
    }

    public static double sd(Grid g, PlainTissue tissue) {
        return rootMedian(g, tissue, Grid::variance);
    }

    private static double rootMedian(Grid g, PlainTissue tissue, ToDoubleFunction<double[]> statistic) {
        return Math.sqrt(Grid.median(tissue.blocks().stream()
                .map(block -> PlainTissue.values(g, block))
                .mapToDouble(statistic)
                .toArray()));
    }
}
