package org.despeckle.numeric;

import java.util.function.DoubleUnaryOperator;
import org.despeckle.image.Plane;

/** Operations on planes that treat each pixel alone. Each returns a new plane. */
public final class Pointwise {
    private Pointwise() {}

    /** Evaluates the function in double precision. Not vectorised, so keep it out of iterations. */
    public static Plane map(Plane image, DoubleUnaryOperator function) {
        return Lines.collect(image.width(), image.height(), () -> {
            double[] wide = new double[image.width()];
            return (y, out) -> {
                Rows.widen(image.row(y), 0, wide);
                for (int x = 0; x < out.length; x++) {
                    out[x] = (float) function.applyAsDouble(wide[x]);
                }
            };
        });
    }
}
