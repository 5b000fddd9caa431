package example;

import org.despeckle.filter.Context;
import org.despeckle.filter.Family;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Parameter;
import org.despeckle.filter.Range;
import org.despeckle.filter.Settings;
import org.despeckle.image.Plane;

/** Mixes each pixel with the one to its left. */
public final class Blend implements Filter {
    private static final Parameter.Real SHARE =
            new Parameter.Real("share", "Share", "The neighbour's part. More smooths more.", 0.5, new Range(0, 1));
    private static final FilterInfo INFO = FilterInfo.of("blend", "Blend", Family.LOCAL, "Smooths along the rows")
            .withParameters(SHARE);

    @Override
    public FilterInfo info() {
        return INFO;
    }

    @Override
    public Plane apply(Plane grey, Settings settings, Context context) {
        double share = settings.get(SHARE);
        return Plane.of(
                grey.width(),
                grey.height(),
                (x, y) -> (1 - share) * grey.get(x, y) + share * grey.get(Math.max(0, x - 1), y));
    }
}
