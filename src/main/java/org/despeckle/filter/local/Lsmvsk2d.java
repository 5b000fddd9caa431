package org.despeckle.filter.local;

import java.util.List;
import org.despeckle.filter.Context;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Settings;
import org.despeckle.image.Box;
import org.despeckle.image.Plane;

/**
 * Local statistics with the {@link HigherMoments} of the whole window.
 */
public final class Lsmvsk2d implements Filter {
    private static final Parameter.Whole ITERATIONS = Parameter.iterations(1, 100);

    private static final FilterInfo INFO = FilterInfo.of(
                    "lsmvsk2d", "Higher moments", Family.LOCAL, "Smooths tissue, spares lone bright echoes")
            .withParameters(HigherMoments.WINDOW, ITERATIONS)
            .withStrength(HigherMoments.WINDOW, "3 3 5 5 5 5")
            .withStrength(ITERATIONS, "1 2 1 2 3 4")
            .withBookName("DsFlsmvsk2d")
            .withSource(HigherMoments.SOURCE, HigherMoments.UNITS);

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        int side = settings.get(HigherMoments.WINDOW);
        return HigherMoments.filter(grey, side, settings.get(ITERATIONS), context, List.of(new Box(0, 0, side, side)));
    }
}
