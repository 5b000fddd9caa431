package org.despeckle.image;

/** The width and height of a pixel in millimetres. */
public record Spacing(double x, double y) {
    public Spacing {
        if (!(x > 0 && y > 0 && Double.isFinite(x) && Double.isFinite(y))) {
            throw new BadArgumentException(
                    "Spacing must be a positive number of millimetres per pixel, not " + x + " by " + y + ".");
        }
    }
}
