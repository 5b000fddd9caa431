package org.despeckle.filter;

import org.despeckle.image.Plane;

/** A way to remove speckle. Filters hold no state; each is listed in {@code META-INF/services}. */
public interface Filter {

    /** Its names and parameters, from which controls, help and the reference page are made. */
    FilterInfo info();

    /**
     * Filters an image without changing it.
     *
     * @param grey finite grey levels, where 255 is white
     * @return a plane of the same size and scale, neither rounded nor clamped
     */
    Plane apply(Plane grey, Settings settings, Context context);
}
