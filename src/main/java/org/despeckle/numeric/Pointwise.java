package org.despeckle.numeric;

import java.util.function.DoubleUnaryOperator;
import org.despeckle.image.Plane;

/** Operations on planes that treat each pixel alone. Each returns a new plane. */
public final class Pointwise {
    private Pointwise() {}

    /** Evaluates the function in double precision. Not vectorised, so keep it out of iterations. */
    public static Plane map(Plane image, DoubleUnaryOperator function) {
        Plane result = new Plane(image.width(), image.height());
        Parallel.rows(image.height(), (from, to) -> {
            for (int y = from; y < to; y++) {
                float[] in = image.row(y);
                float[] out = result.row(y);
                for (int x = 0; x < out.length; x++) {
                    out[x] = (float) function.applyAsDouble(in[x]);
                }
            }
        });
        return result;
    }
}
