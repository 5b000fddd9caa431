package org.despeckle.gui.model;

import org.despeckle.image.Region;

/** A region that the user drew. */
public record Mark(Role role, Region region) {}
