package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import org.despeckle.numeric.Exponential;
import org.despeckle.numeric.Rows;
import org.despeckle.numeric.Tally;

/**
 * Restores a few rows of blocks that are centred on one slice, one search offset at a time, so that all work runs along
 * whole rows of {@link Lanes}. Row 0 of the scratch arrays is the top row of the strip's first blocks. One a thread.
 */
final class BlockStrip {
    /** A block whose best candidate weighs less than this keeps its pixels. */
    private static final float LEAST_WEIGHT = 1e-20f;

    private static final int MOST_STORED_WEIGHTS = 1 << 21;

    private final BlockImage.Shape shape;
    private final Lanes lanes;
    private final int[] rows;
    private final float rate;
    private final Tally tally;
    private final BlockCopy own;
    private final BlockCopy candidates;

    /** If a search window has too many weights to keep, each is found again when it is needed. */
    private final boolean keepsWeights;

    /** By search offset and row of blocks. */
    private final float[][][] weights;

    private final float[][] totals;
    private final float[][] largest;

    /** By phase and row. */
    private final float[][][] distances;

    /** By phase and row of blocks. */
    private final float[][][] spread;

    private final float[][] byPhase;
    private final float[][] byLane;
    private final float[] cover;

    /** The top scratch row of each row of blocks in the present strip. */
    private int[] tops = {};

    private int height;

    /** Blocks are centred on these rows of the image; a candidate weighs exp(−rate·distance). */
    BlockStrip(BlockImage image, int[] rows, float rate, Tally tally) {
        this.rows = rows;
        this.rate = rate;
        this.tally = tally;
        shape = image.shape();
        lanes = image.lanes();
        int span = lanes.span();
        int phases = lanes.phasesIn(0);
        int count = Math.min(rowsFor(shape, lanes), rows.length);
        int tallest = rows[count - 1] + shape.patch();
        own = new BlockCopy(image, tallest);
        candidates = new BlockCopy(image, tallest + shape.search() - 1);
        keepsWeights = rowsThatFit(shape, lanes) > 0;
        weights = new float[keepsWeights ? shape.offsets() : 1][count][span];
        totals = new float[count][span];
        largest = new float[count][span];
        distances = new float[phases][tallest][span];
        spread = new float[phases][count][span];
        byPhase = new float[phases][span];
        byLane = new float[lanes.lanesIn(0)][span];
        cover = new float[span];
    }

    /** How many rows of blocks a strip holds: enough that strips overlap little, few enough to stay in the cache. */
    static int rowsFor(BlockImage.Shape shape, Lanes lanes) {
        return Math.max(2, Math.min(16, rowsThatFit(shape, lanes)));
    }

    private static int rowsThatFit(BlockImage.Shape shape, Lanes lanes) {
        return MOST_STORED_WEIGHTS / shape.offsets() / lanes.span();
    }

    /**
     * The sum of the changes that these rows of blocks make to each pixel under them, by slice of the block, phase, row
     * and lane. Takes two steps of the tally for each column of the search window.
     */
    float[][][][] changes(int from, int to, int z) {
        int top = rows[from];
        int radius = shape.search() / 2;
        tops = Arrays.stream(rows, from, to).map(row -> row - top).toArray();
        height = tops[tops.length - 1] + shape.patch();
        own.loadGrey(radius, top + radius, z, height);
        own.loadMeasures(radius, top + radius, z, height);
        for (int i = 0; i < tops.length; i++) {
            Arrays.fill(totals[i], 0);
            Arrays.fill(largest[i], 0);
        }
        search(top, z, true, (dy, weight) -> count(weight));
        for (int i = 0; i < tops.length; i++) {
            invertAtBlocks(largest[i], totals[i]);
        }
        float[][][][] changes = new float[shape.patchDepth()][byPhase.length][height][cover.length];
        search(top, z, !keepsWeights, (dy, weight) -> accumulate(dy, weight, changes));
        return changes;
    }

    private interface OffsetTask {
        void run(int dy, float[][] weight);
    }

    /** Offsets count from the search window's corner. A block is no candidate for itself, as it changes nothing. */
    private void search(int top, int z, boolean weighing, OffsetTask task) {
        int side = shape.search();
        for (int column = 0; column < side * shape.searchDepth(); column++) {
            int slice = z + column / side - shape.searchDepth() / 2;
            candidates.loadGrey(column % side, top, slice, height + side - 1);
            if (weighing) {
                candidates.loadMeasures(column % side, top, slice, height + side - 1);
            }
            for (int dy = 0; dy < side; dy++) {
                int offset = column * side + dy;
                if (offset != shape.offsets() / 2) {
                    float[][] weight = weights[keepsWeights ? offset : 0];
                    if (weighing) {
                        weigh(dy, weight);
                    }
                    task.run(dy, weight);
                }
            }
            tally.step();
        }
    }

    private void weigh(int dy, float[][] out) {
        for (int phase = 0; phase < distances.length; phase++) {
            for (int y = 0; y < height; y++) {
                compareRow(phase, y, y + dy, distances[phase][y]);
            }
        }
        for (int i = 0; i < tops.length; i++) {
            int y = tops[i];
            sumBlocks(y);
            shortfall(own.sum[y], own.leastSum[y], candidates.sum[y + dy], candidates.leastSum[y + dy], out[i]);
            penalise(cover, out[i]);
            Exponential.decay(out[i], rate);
        }
    }

    private void compareRow(int phase, int y, int other, float[] out) {
        pearson(own.grey[0][phase][y], candidates.grey[0][phase][other], candidates.precision[0][phase][other], out);
        for (int k = 1; k < own.grey.length; k++) {
            addPearson(
                    own.grey[k][phase][y],
                    candidates.grey[k][phase][other],
                    candidates.precision[k][phase][other],
                    out);
        }
    }

    /** Leaves in {@link #cover} the distance of each block with this top row. */
    private void sumBlocks(int top) {
        for (int phase = 0; phase < byPhase.length; phase++) {
            Rows.sum(distances[phase], top, top + shape.patch(), byPhase[phase]);
            if (phase > 0) {
                Rows.add(byPhase[phase - 1], byPhase[phase]);
            }
        }
        for (int lane = 0; lane < byLane.length; lane++) {
            System.arraycopy(byPhase[lanes.phasesIn(lane) - 1], lane, byLane[lane], 0, cover.length - lane);
        }
        Rows.sum(byLane, 0, byLane.length, cover);
    }

    private void count(float[][] weight) {
        for (int i = 0; i < tops.length; i++) {
            Rows.add(weight[i], totals[i]);
            Rows.max(weight[i], largest[i], largest[i]);
        }
    }

    /** Turns the candidates' total weight into 1/(that and the block's own), and into 0 where there is no block. */
    private void invertAtBlocks(float[] best, float[] total) {
        Arrays.fill(cover, 0);
        for (int x : lanes.blocks()) {
            cover[x] = best[x] < LEAST_WEIGHT ? 0 : 1 / (total[x] + best[x]);
        }
        System.arraycopy(cover, 0, total, 0, total.length);
    }

    private void accumulate(int dy, float[][] weight, float[][][][] changes) {
        for (int i = 0; i < tops.length; i++) {
            multiply(weight[i], totals[i], byLane[0]);
            for (int lane = 1; lane < byLane.length; lane++) {
                byLane[lane][0] = 0;
                System.arraycopy(byLane[lane - 1], 0, byLane[lane], 1, cover.length - 1);
            }
            for (int phase = 0; phase < spread.length; phase++) {
                Rows.sum(byLane, 0, lanes.lanesIn(phase), spread[phase][i]);
            }
        }
        int first = 0;
        int end = 0;
        for (int y = 0; y < height; y++) {
            while (tops[first] + shape.patch() <= y) {
                first++;
            }
            while (end < tops.length && tops[end] <= y) {
                end++;
            }
            for (int phase = 0; phase < spread.length; phase++) {
                Rows.sum(spread[phase], first, end, cover);
                for (int k = 0; k < changes.length; k++) {
                    Rows.addWeightedDifference(
                            cover, candidates.grey[k][phase][y + dy], own.grey[k][phase][y], changes[k][phase][y]);
                }
            }
        }
    }

    private static void addPearson(float[] own, float[] other, float[] precision, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            float difference = own[x] - other[x];
            sum[x] += difference * difference * precision[x];
        }
    }

    private static void pearson(float[] own, float[] other, float[] precision, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float difference = own[x] - other[x];
            out[x] = difference * difference * precision[x];
        }
    }

    /** Positive where one patch is too dark for the other. */
    private static void shortfall(float[] sum, float[] least, float[] otherSum, float[] otherLeast, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = Math.max(least[x] - otherSum[x], otherLeast[x] - sum[x]);
        }
    }

    /** Keeps the distance unless there is a shortfall, which makes it vast. A comparison would not vectorise. */
    private static void penalise(float[] distance, float[] shortfall) {
        for (int x = 0; x < shortfall.length; x++) {
            shortfall[x] = Math.max(distance[x], shortfall[x] * 1e30f);
        }
    }

    private static void multiply(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] * b[x];
        }
    }
}
