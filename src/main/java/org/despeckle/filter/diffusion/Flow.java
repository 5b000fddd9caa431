package org.despeckle.filter.diffusion;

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

    void advance(float step, Plane guide, Flux.Conductance conductance) {
        advance(step, new Flux(image, guide, guide, conductance));
    }

    void advance(float step, Flux flux) {
        Plane result = previous;
        flux.add(image, step, result);
        previous = image;
        image = result;
    }
}
