package org.despeckle.numeric;

import java.util.function.DoubleUnaryOperator;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;

/** Operations on planes that treat each pixel alone. Each returns a new plane. */
public final class Pointwise {
    private Pointwise() {}

    /** Evaluates the function in double precision. Not vectorised, so keep it out of iterations. */
    public static Plane map(Plane image, DoubleUnaryOperator function) {
        return Neighbourhood.byRows(image.height(), Progress.NONE, y -> {
            float[] in = image.row(y);
            float[] out = new float[in.length];
            for (int x = 0; x < out.length; x++) {
                out[x] = (float) function.applyAsDouble(in[x]);
            }
            return out;
        });
    }
}
