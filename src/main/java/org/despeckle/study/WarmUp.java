package org.despeckle.study;

import java.util.Random;
import java.util.stream.Stream;
import org.despeckle.filter.Context;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Filters;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;

/** Runs each filter on a strip of noise, so that Java has compiled its loops before the user's first click. */
public final class WarmUp {
    /** As wide as a scan, since the compiler shapes a loop for the lengths that it has seen. */
    private static final int WIDTH = 640;

    private static final int HEIGHT = 64;

    private WarmUp() {}

    /** Uses one thread, and starts with the recommended filters. */
    public static void run() {
        Random random = new Random(1);
        Plane strip = Plane.of(WIDTH, HEIGHT, (x, y) -> 60 + y + 20 * random.nextGaussian());
        Parallel.withThreads(
                1,
                () -> Stream.concat(Filters.recommended().stream(), Filters.all().stream())
                        .map(filter -> FilterSpec.of(filter).apply(strip, Context.whole(strip)))
                        .toList());
    }
}
