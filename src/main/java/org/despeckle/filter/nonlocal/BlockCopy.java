package org.despeckle.filter.nonlocal;

import org.despeckle.image.Plane;

/** The pixels under a strip of blocks, copied so that a pixel and its candidate share one index. */
final class BlockCopy {
    /** By slice of the block, phase and row. */
    final float[][][][] grey;

    final float[][][][] precision;

    /** By the top row of a block. */
    final float[][] sum;

    final float[][] leastSum;

    private final BlockImage image;

    /** The rows are left for the caller to allocate: see {@link #tables}. */
    BlockCopy(BlockImage image, int height) {
        this.image = image;
        grey = new float[image.shape().patchDepth()][image.lanes().phasesIn(0)][height][];
        precision = new float[grey.length][grey[0].length][height][];
        sum = new float[height][];
        leastSum = new float[height][];
    }

    Object[] tables() {
        return new Object[] {grey, precision, sum, leastSum};
    }

    /** Loads the grey levels of the blocks centred on slice z, from this corner of the padded slices. */
    void loadGrey(int left, int top, int z, int height) {
        for (int k = 0; k < grey.length; k++) {
            for (int phase = 0; phase < grey[k].length; phase++) {
                load(image.slice(z + k - grey.length / 2).grey(), left + phase, top, height, grey[k][phase]);
            }
        }
    }

    /** Loads the rest, which only comparing those blocks needs. */
    void loadMeasures(int left, int top, int z, int height) {
        for (int k = 0; k < grey.length; k++) {
            for (int phase = 0; phase < grey[k].length; phase++) {
                load(image.slice(z + k - grey.length / 2).precision(), left + phase, top, height, precision[k][phase]);
            }
        }
        int radius = image.shape().patch() / 2;
        load(image.slice(z).sum(), left + radius, top + radius, height - 2 * radius, sum);
        load(image.slice(z).leastSum(), left + radius, top + radius, height - 2 * radius, leastSum);
    }

    private void load(Plane plane, int left, int top, int height, float[][] out) {
        for (int y = 0; y < height; y++) {
            image.lanes().read(plane.row(top + y), left, out[y]);
        }
    }
}
