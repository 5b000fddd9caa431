package org.despeckle.io;

import org.despeckle.image.Region;

/** A region with the name that it has in a file. */
public record NamedRegion(String name, Region region) {}
