package org.despeckle.filter;

import org.despeckle.image.Volume;

/** A filter that also has a form with 3D neighbourhoods, which takes the same settings. */
public interface VolumeFilter extends Filter {

    /**
     * Filters a volume without changing it.
     *
     * @param grey finite grey levels, where 255 is white
     * @return a volume of the same size and scale, neither rounded nor clamped
     */
    Volume apply(Volume grey, Settings settings, VolumeContext context);
}
