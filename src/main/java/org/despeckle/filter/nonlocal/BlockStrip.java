package org.despeckle.filter.nonlocal;

import java.util.Arrays;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Exponential;
import org.despeckle.numeric.Rows;
import org.despeckle.numeric.Tally;
import org.despeckle.numeric.Window;

/**
 * Restores a few rows of blocks, one search offset at a time, so that all work runs along whole rows. Weights are found
 * at every column and kept only at the blocks' centres, which is faster than gathering those. Row 0 of the scratch
 * arrays is the top row of the strip's first blocks. One a thread.
 */
final class BlockStrip {
    /** A block whose best candidate weighs less than this keeps its pixels. */
    private static final float LEAST_WEIGHT = 1e-20f;

    private static final int MOST_STORED_WEIGHTS = 1 << 21;

    private final BlockImage image;
    private final int[] columns;
    private final int[] rows;
    private final float rate;
    private final Tally tally;
    private final int patch;
    private final int search;
    private final Window window;
    private final Copy own;
    private final Copy candidates;

    /** By search offset and row of blocks. */
    private final float[][][] weights;

    private final float[][] totals;
    private final float[][] largest;
    private final float[][] distances;
    private final float[][] spread;
    private final float[] cover;

    /** The top scratch row of each row of blocks in the present strip. */
    private int[] tops = {};

    /** Blocks are centred on these columns and rows of the image; a candidate weighs exp(−rate·distance). */
    BlockStrip(BlockImage image, int[] columns, int[] rows, float rate, Tally tally) {
        this.image = image;
        this.columns = columns;
        this.rows = rows;
        this.rate = rate;
        this.tally = tally;
        patch = image.patch();
        search = image.search();
        int span = image.span();
        int count = Math.min(rowsFor(image), rows.length);
        int height = rows[count - 1] + patch;
        window = new Window(patch, span);
        own = new Copy(height, span);
        candidates = new Copy(height + search - 1, span);
        weights = new float[search * search][count][span];
        totals = new float[count][span];
        largest = new float[count][span];
        distances = new float[height][span];
        spread = new float[count][span];
        cover = new float[span];
    }

    /** How many rows of blocks a strip holds: enough that strips overlap little, few enough to stay in the cache. */
    static int rowsFor(BlockImage image) {
        return Math.max(2, Math.min(16, MOST_STORED_WEIGHTS / (image.search() * image.search() * image.span())));
    }

    /** For each pixel under these rows of blocks, margins included, the sum of the changes that they make to it. */
    float[][] changes(int from, int to) {
        int top = rows[from];
        tops = Arrays.stream(rows, from, to).map(row -> row - top).toArray();
        int height = tops[tops.length - 1] + patch;
        own.load(image, search / 2, top + search / 2, height);
        for (int i = 0; i < tops.length; i++) {
            Arrays.fill(totals[i], 0);
            Arrays.fill(largest[i], 0);
        }
        for (int dx = 0; dx < search; dx++) {
            candidates.load(image, dx, top, height + search - 1);
            forOtherBlocks(dx, (offset, dy) -> weigh(dy, height, weights[offset]));
        }
        for (int i = 0; i < tops.length; i++) {
            invertAtCentres(largest[i], totals[i]);
        }
        float[][] changes = new float[height][image.span()];
        for (int dx = 0; dx < search; dx++) {
            Copy.load(image.grey(), dx, top, height + search - 1, candidates.grey);
            forOtherBlocks(dx, (offset, dy) -> accumulate(dy, weights[offset], changes));
        }
        return changes;
    }

    private interface OffsetTask {
        void run(int offset, int dy);
    }

    /** Offsets count from the search window's top left. A block is no candidate for itself, as it changes nothing. */
    private void forOtherBlocks(int dx, OffsetTask task) {
        for (int dy = 0; dy < search; dy++) {
            if (dx != search / 2 || dy != search / 2) {
                task.run(dx * search + dy, dy);
            }
        }
        tally.step();
    }

    private void weigh(int dy, int height, float[][] out) {
        for (int y = 0; y < height; y++) {
            pearson(own.grey[y], candidates.grey[y + dy], candidates.precision[y + dy], distances[y]);
        }
        for (int i = 0; i < tops.length; i++) {
            int y = tops[i] + patch / 2;
            Rows.sum(distances, tops[i], tops[i] + patch, cover);
            window.sumAcross(cover, cover);
            shortfall(own.sum[y], own.leastSum[y], candidates.sum[y + dy], candidates.leastSum[y + dy], out[i]);
            penalise(cover, out[i]);
            Exponential.decay(out[i], rate);
            Rows.add(out[i], totals[i]);
            Rows.max(out[i], largest[i], largest[i]);
        }
    }

    /** Turns the candidates' total weight into 1/(that and the block's own), and into 0 where there is no block. */
    private void invertAtCentres(float[] best, float[] total) {
        Arrays.fill(cover, 0);
        for (int column : columns) {
            int x = column + patch / 2;
            cover[x] = best[x] < LEAST_WEIGHT ? 0 : 1 / (total[x] + best[x]);
        }
        System.arraycopy(cover, 0, total, 0, total.length);
    }

    private void accumulate(int dy, float[][] weight, float[][] changes) {
        for (int i = 0; i < tops.length; i++) {
            multiply(weight[i], totals[i], spread[i]);
            window.sumAcross(spread[i], spread[i]);
        }
        int first = 0;
        int end = 0;
        for (int y = 0; y < changes.length; y++) {
            while (tops[first] + patch <= y) {
                first++;
            }
            while (end < tops.length && tops[end] <= y) {
                end++;
            }
            Rows.sum(spread, first, end, cover);
            Rows.addWeightedDifference(cover, candidates.grey[y + dy], own.grey[y], changes[y]);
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

    /** A part of the image, copied so that a pixel and its candidate share one index. */
    private static final class Copy {
        final float[][] grey;
        final float[][] precision;
        final float[][] sum;
        final float[][] leastSum;

        Copy(int height, int span) {
            grey = new float[height][span];
            precision = new float[height][span];
            sum = new float[height][span];
            leastSum = new float[height][span];
        }

        void load(BlockImage image, int left, int top, int height) {
            load(image.grey(), left, top, height, grey);
            load(image.precision(), left, top, height, precision);
            load(image.sum(), left, top, height, sum);
            load(image.leastSum(), left, top, height, leastSum);
        }

        static void load(Plane plane, int left, int top, int height, float[][] out) {
            for (int y = 0; y < height; y++) {
                System.arraycopy(plane.row(top + y), left, out[y], 0, out[y].length);
            }
        }
    }
}
