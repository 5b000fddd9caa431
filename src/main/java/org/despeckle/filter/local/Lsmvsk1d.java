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
 * Local statistics with the {@link HigherMoments} of the window's centre row or column, whichever varies less.
 */
public final class Lsmvsk1d implements Filter {
    private static final Parameter.Whole ITERATIONS = Parameter.iterations(2, 100);

    private static final FilterInfo INFO = FilterInfo.of(
                    "lsmvsk1d", "Higher moments, lines", Family.LOCAL, "Smooths along level or upright layers")
            .withParameters(HigherMoments.WINDOW, ITERATIONS)
            .withStrength(HigherMoments.WINDOW, "3 3 5 5 5 5 7 9")
            .withStrength(ITERATIONS, "1 2 1 2 3 4 4 4")
            .withAliases("lsminv1d", "dsflsminv1d")
            .withBookName("DsFlsmvsk1d")
            .withSource(HigherMoments.SOURCE, HigherMoments.UNITS);

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        int side = settings.get(HigherMoments.WINDOW);
        Box row = new Box(0, side / 2, side, 1);
        Box column = new Box(side / 2, 0, 1, side);
        return HigherMoments.filter(grey, side, settings.get(ITERATIONS), context, List.of(row, column));
    }
}
