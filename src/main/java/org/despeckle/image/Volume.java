package org.despeckle.image;

import java.util.List;

/** Equal planes one behind another, held in memory. As with a plane, only its maker writes to it. */
public record Volume(List<Plane> slices) {
    public Volume {
        slices = List.copyOf(slices);
    }

    public int width() {
        return slices.get(0).width();
    }

    public int height() {
        return slices.get(0).height();
    }

    public int depth() {
        return slices.size();
    }

    public Plane slice(int z) {
        return slices.get(z);
    }

    /** The cut through one row of every slice: x across, z down. */
    public Plane throughRow(int y) {
        return new Plane(slices.stream().map(slice -> slice.row(y)).toArray(float[][]::new));
    }

    /** The cut through one column of every slice: z across, y down. */
    public Plane throughColumn(int x) {
        return Plane.of(depth(), height(), (z, y) -> slices.get(z).get(x, y));
    }
}
