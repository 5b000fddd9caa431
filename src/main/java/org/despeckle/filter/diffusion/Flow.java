package org.despeckle.filter.diffusion;

import java.util.function.Function;
import org.despeckle.numeric.Lines;
import org.despeckle.image.Plane;

/** An image under explicit diffusion: each step adds a multiple of a {@link Flux}. */
final class Flow {
    private Plane image;
    private Plane previous;

    /** Starts from a plane that the flow may overwrite. */
    Flow(Plane start) {
        image = start;
        previous = new Plane(start.width(), start.height());
    }

    /** The present state, which the step after next overwrites. */
    Plane image() {
        return image;
    }

    /** The state before the last step. */
    Plane previous() {
        return previous;
    }

    /** Takes one step. Each thread makes its own formula for the next state from the present one. */
    void advance(Function<Lines, Lines.Formula> step) {
        Plane result = previous;
        Lines.fill(result, () -> step.apply(Lines.of(image)));
        previous = image;
        image = result;
    }
}
