package org.despeckle.numeric;

import java.util.function.BiFunction;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;

/** Applies a filter to its own result. */
public final class Passes {
    private Passes() {}

    /** Each pass reports from 0 to 1, and gets an equal share of the progress. */
    public static Plane repeat(Plane grey, int count, Progress progress, BiFunction<Plane, Progress, Plane> pass) {
        Plane image = grey;
        for (int i = 0; i < count; i++) {
            image = pass.apply(image, progress.part(i, count));
        }
        return image;
    }
}
