package org.despeckle.image;

/** A position in pixels. As in ImageJ, the pixel in column x of row y spans (x, y) to (x + 1, y + 1). */
public record Point(double x, double y) {}
