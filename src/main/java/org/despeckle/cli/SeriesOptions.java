package org.despeckle.cli;

import org.despeckle.study.Recipe;
import org.despeckle.study.Series;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for the frames of a clip or the slices of a volume. */
final class SeriesOptions {
    @Option(
            names = "--frames",
            paramLabel = "A-B",
            description = "Filter and measure only these frames, counted from 1. The others pass unchanged.")
    @Nullable
    String range;

    @Option(
            names = "--average",
            paramLabel = "N",
            description = "Average N neighbouring frames before filtering; N is odd. Blurs what moves.")
    @Nullable
    Integer average;

    @Option(names = "--3d", description = "Filter a volume with 3D neighbourhoods, not slice by slice.")
    boolean threeD;

    boolean averages() {
        return average != null;
    }

    /** A recipe with what is given here in place of its own. */
    Recipe on(Recipe recipe) {
        Series series = range == null ? recipe.series() : recipe.series().withRange(range);
        return recipe.withSeries(
                series.withAverage(average == null ? series.average() : average).withThreeD(threeD || series.threeD()));
    }
}
