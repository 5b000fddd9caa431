package org.despeckle.filter;

import org.despeckle.image.BadArgumentException;

/** The size of a voxel along a row, down a column and between slices, in any one unit. */
public record Voxel(double x, double y, double z) {
    public static final Voxel CUBE = new Voxel(1, 1, 1);

    public Voxel {
        if (!(x > 0 && y > 0 && z > 0 && Double.isFinite(x + y + z))) {
            throw new BadArgumentException("Voxel sizes must be numbers above 0, not %s × %s × %s.".formatted(x, y, z));
        }
    }

    /** The distance between rows in pixel widths, the unit of every filter's parameters. */
    public double rowDistance() {
        return y / x;
    }

    /** The distance between slices in pixel widths. */
    public double sliceDistance() {
        return z / x;
    }
}
