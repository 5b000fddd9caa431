package org.despeckle.filter.diffusion;

import java.util.function.Function;
import java.util.function.Supplier;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Lines;

/** An image under explicit diffusion: each step adds a multiple of a {@link Flux}. */
final class Flow {
    private final Plane start;
    private Plane image;
    private Plane previous;

    /** The start is left as it is. */
    Flow(Plane start) {
        this.start = start;
        image = start;
        previous = start;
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
        Supplier<Lines.Formula> formulas = () -> step.apply(Lines.of(image));
        Plane result = previous;
        if (result.equals(start)) {
            result = Lines.collect(start.width(), start.height(), formulas);
        } else {
            Lines.fill(result, formulas);
        }
        previous = image;
        image = result;
    }
}
