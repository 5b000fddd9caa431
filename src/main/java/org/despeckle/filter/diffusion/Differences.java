package org.despeckle.filter.diffusion;

import java.util.Arrays;
import org.despeckle.filter.Voxel;
import org.despeckle.image.Plane;
import org.despeckle.image.Volume;
import org.despeckle.numeric.Border;

/** Sums over d, the four neighbours minus the centre, with d = 0 across the border. Holds scratch, so one a thread. */
final class Differences {
    private final float[] west;
    private final float[] east;
    private final float[] sum;
    private final float[] squares;

    Differences(int width) {
        west = new float[width];
        east = new float[width];
        sum = new float[width];
        squares = new float[width];
    }

    /** Computes both sums for row y. */
    void load(Plane image, int y) {
        loadRow(image.row(y), Central.above(image, y), Central.below(image, y), 1);
    }

    /** The same over a voxel's six neighbours, each term weighted by 1/distance². */
    void load(Volume volume, int y, int z, Voxel voxel) {
        Plane slice = volume.slice(z);
        float[] centre = slice.row(y);
        float deep = (float) VolumeFlow.weight(voxel.sliceDistance());
        loadRow(centre, Central.above(slice, y), Central.below(slice, y), (float)
                VolumeFlow.weight(voxel.rowDistance()));
        include(volume.slice(Math.max(z - 1, 0)).row(y), centre, deep);
        include(volume.slice(Math.min(z + 1, volume.depth() - 1)).row(y), centre, deep);
    }

    private void loadRow(float[] centre, float[] above, float[] below, float rowWeight) {
        Border.REPEAT_EDGE.shift(centre, -1, west);
        Border.REPEAT_EDGE.shift(centre, 1, east);
        Arrays.fill(sum, 0);
        Arrays.fill(squares, 0);
        include(above, centre, rowWeight);
        include(below, centre, rowWeight);
        include(west, centre, 1);
        include(east, centre, 1);
    }

    /** Σd */
    float[] sum() {
        return sum;
    }

    /** Σd² */
    float[] squares() {
        return squares;
    }

    private void include(float[] neighbour, float[] centre, float weight) {
        float[] total = sum;
        float[] squared = squares;
        for (int x = 0; x < total.length; x++) {
            float d = neighbour[x] - centre[x];
            float weighted = weight * d;
            total[x] += weighted;
            squared[x] += weighted * d;
        }
    }
}
