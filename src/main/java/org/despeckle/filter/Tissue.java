package org.despeckle.filter;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.despeckle.filter.Estimates.Statistic;
import org.despeckle.image.Box;
import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.despeckle.numeric.Ranks;
import org.despeckle.numeric.Rows;

/**
 * The part of an image that image-wide statistics are taken over, so that a scanner's black surround does not weaken a
 * filter. It is made of the whole 16×16 blocks that lie in the area, have a mean of at least 8 and are not flat. Where
 * every block qualifies, or none does, it is the area itself. In a clip, the answers are those of one frame:
 * see {@link Estimates}.
 */
public final class Tissue {
    private static final int BLOCK = 16;
    private static final double LEAST_MEAN = 8;

    /** 1 at tissue and 0 elsewhere, which lets sums vectorise. */
    private final Plane weights;

    /** Which blocks are tissue, by row and column. With no rows, all the pixels count as one block. */
    private final boolean[][] blocks;

    private final int count;

    private final Estimates.Source source;

    private Tissue(Plane weights, boolean[][] blocks) {
        this.weights = weights;
        this.blocks = blocks;
        count = (int) sum(weights::row);
        source = Estimates.Source.MEASURED;
    }

    private Tissue(Tissue pixels, Estimates.Source source) {
        weights = pixels.weights;
        blocks = pixels.blocks;
        count = pixels.count;
        this.source = source;
    }

    /** A number made from the mean and population variance of a block. */
    @FunctionalInterface
    public interface BlockStatistic {
        double of(double mean, double variance);
    }

    static Tissue find(Plane grey, Mask area) {
        double[][] lively = perBlock(grey, (mean, variance) -> mean >= LEAST_MEAN ? variance : 0);
        boolean[][] blocks = new boolean[lively.length][grey.width() / BLOCK];
        int found = 0;
        for (int row = 0; row < blocks.length; row++) {
            for (int column = 0; column < blocks[row].length; column++) {
                blocks[row][column] = lively[row][column] > Divisor.EPSILON && holds(area, column, row);
                found += blocks[row][column] ? 1 : 0;
            }
        }
        if (found == 0) {
            return oneBlock(area);
        }
        boolean all = found == blocks.length * blocks[0].length;
        return new Tissue(all ? weights(area) : weights(blocks, grey.width(), grey.height()), blocks);
    }

    static Tissue oneBlock(Mask pixels) {
        return new Tissue(weights(pixels), new boolean[0][]);
    }

    Tissue from(Estimates.Source statistics) {
        return new Tissue(this, statistics);
    }

    /** The tissue of the next pyramid level: each pixel that stands for some tissue, so that it never vanishes. */
    public Tissue reduced() {
        Plane half = new Plane((weights.width() + 1) / 2, (weights.height() + 1) / 2);
        for (int y = 0; y < weights.height(); y++) {
            float[] fine = weights.row(y);
            float[] coarse = half.row(y / 2);
            for (int x = 0; x < fine.length; x++) {
                if (fine[x] != 0) {
                    coarse[x / 2] = 1;
                }
            }
        }
        return new Tissue(half, new boolean[0][]).from(source);
    }

    public double mean(Plane values) {
        return source.take(Statistic.MEAN, () -> measureMean(values));
    }

    /** The population variance. */
    public double variance(Plane values) {
        return source.take(Statistic.VARIANCE, () -> measureVariance(values));
    }

    private double measureMean(Plane values) {
        return sum(values::row) / count;
    }

    private double measureVariance(Plane values) {
        float[] mean = new float[values.width()];
        Arrays.fill(mean, (float) measureMean(values));
        float[] squares = new float[values.width()];
        double total = sum(y -> {
            Arrays.fill(squares, 0);
            Rows.addSquaredDifference(values.row(y), mean, squares);
            return squares;
        });
        return total / count;
    }

    public double maximum(Plane values) {
        return range(values).max();
    }

    /** The mean absolute difference. */
    public double meanChange(Plane before, Plane after) {
        float[] change = new float[before.width()];
        return source.take(
                Statistic.CHANGE, () -> sum(y -> absoluteDifference(before.row(y), after.row(y), change)) / count);
    }

    /** The value below which so many per cent lie, interpolated between ranks as NumPy does. */
    public double percentile(Plane values, double percent) {
        return source.take(Statistic.PERCENTILE, () -> Ranks.percentile(pick(values), percent));
    }

    /** The least and the greatest value. */
    public Range range(Plane values) {
        Range own = measureRange(values);
        return new Range(source.take(Statistic.LEAST, own::min), source.take(Statistic.MOST, own::max));
    }

    private Range measureRange(Plane values) {
        float least = Float.POSITIVE_INFINITY;
        float most = Float.NEGATIVE_INFINITY;
        for (int y = 0; y < weights.height(); y++) {
            float[] weight = weights.row(y);
            float[] row = values.row(y);
            for (int x = 0; x < row.length; x++) {
                if ((row[x] < least || row[x] > most) && weight[x] != 0) {
                    least = Math.min(least, row[x]);
                    most = Math.max(most, row[x]);
                }
            }
        }
        return new Range(least, most);
    }

    /** The median distance of the values from their median. */
    public double medianDeviation(Plane values) {
        return source.take(Statistic.DEVIATION, () -> medianDeviation(pick(values)));
    }

    /** Overwrites the values. */
    static double medianDeviation(double[] picked) {
        double median = Ranks.percentile(picked, 50);
        Arrays.setAll(picked, i -> Math.abs(picked[i] - median));
        return Ranks.percentile(picked, 50);
    }

    /** The speckle's standard deviation as a fraction of the brightness: √median(variance/mean²) over the blocks. */
    public double cu(Plane values) {
        return Math.sqrt(blockMedian(values, (mean, variance) -> variance / Divisor.guard(mean * mean)));
    }

    /** The noise's standard deviation in grey levels: √median(variance) over the blocks. */
    public double sd(Plane values) {
        return Math.sqrt(blockMedian(values, (mean, variance) -> variance));
    }

    /** The median of a statistic over the tissue blocks. */
    public double blockMedian(Plane values, BlockStatistic statistic) {
        return source.take(Statistic.BLOCK_MEDIAN, () -> measureBlockMedian(values, statistic));
    }

    private double measureBlockMedian(Plane values, BlockStatistic statistic) {
        if (blocks.length == 0) {
            return statistic.of(measureMean(values), measureVariance(values));
        }
        return new Median().evaluate(blockValues(values, statistic));
    }

    boolean hasBlocks() {
        return blocks.length > 0;
    }

    boolean contains(int x, int y) {
        return weights.get(x, y) != 0;
    }

    Box bounds() {
        return weights.bounds();
    }

    int count() {
        return count;
    }

    double[] blockValues(Plane values, BlockStatistic statistic) {
        double[][] all = perBlock(values, statistic);
        double[] picked = new double[blocks.length * blocks[0].length];
        int next = 0;
        for (int row = 0; row < blocks.length; row++) {
            for (int column = 0; column < blocks[row].length; column++) {
                if (blocks[row][column]) {
                    picked[next++] = all[row][column];
                }
            }
        }
        return Arrays.copyOf(picked, next);
    }

    double[] pick(Plane values) {
        double[] picked = new double[count];
        int next = 0;
        for (int y = 0; y < weights.height(); y++) {
            float[] weight = weights.row(y);
            float[] row = values.row(y);
            for (int x = 0; x < row.length; x++) {
                if (weight[x] != 0) {
                    picked[next++] = row[x];
                }
            }
        }
        return picked;
    }

    /** Adds a few rows at a time as floats, which is fast, and those sums as doubles, which is accurate. */
    private double sum(IntFunction<float[]> rows) {
        double total = 0;
        float[] columns = new float[weights.width()];
        for (int top = 0; top < weights.height(); top += BLOCK) {
            Arrays.fill(columns, 0);
            for (int y = top; y < Math.min(top + BLOCK, weights.height()); y++) {
                Rows.addProduct(rows.apply(y), weights.row(y), columns);
            }
            for (float column : columns) {
                total += column;
            }
        }
        return total;
    }

    private static float[] absoluteDifference(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = Math.abs(a[x] - b[x]);
        }
        return out;
    }

    private static double[][] perBlock(Plane image, BlockStatistic statistic) {
        double[][] result = new double[image.height() / BLOCK][image.width() / BLOCK];
        Parallel.rows(result.length, (from, to) -> {
            float[][] rows = new float[BLOCK][];
            float[] means = new float[image.width()];
            float[] variances = new float[image.width()];
            for (int row = from; row < to; row++) {
                int top = row * BLOCK;
                Arrays.setAll(rows, i -> image.row(top + i));
                Rows.moments(rows, means, variances);
                Arrays.setAll(result[row], column -> pooled(means, variances, column * BLOCK, statistic));
            }
        });
        return result;
    }

    /** The statistic of one block, from the moments of its columns. */
    private static double pooled(float[] means, float[] variances, int left, BlockStatistic statistic) {
        double mean = 0;
        for (int x = left; x < left + BLOCK; x++) {
            mean += means[x];
        }
        mean /= BLOCK;
        double variance = 0;
        for (int x = left; x < left + BLOCK; x++) {
            variance += variances[x] + (means[x] - mean) * (means[x] - mean);
        }
        return statistic.of(mean, variance / BLOCK);
    }

    private static boolean holds(Mask area, int column, int row) {
        for (int y = row * BLOCK; y < (row + 1) * BLOCK && !area.isAll(); y++) {
            boolean[] inside = area.row(y);
            for (int x = column * BLOCK; x < (column + 1) * BLOCK; x++) {
                if (!inside[x]) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Plane weights(Mask pixels) {
        float[][] rows = new float[pixels.height()][];
        for (int y = 0; y < rows.length; y++) {
            boolean repeats = y > 0 && Arrays.equals(pixels.row(y), pixels.row(y - 1));
            rows[y] = repeats ? rows[y - 1] : weightRow(pixels.row(y), 1, pixels.width());
        }
        return new Plane(rows);
    }

    private static Plane weights(boolean[][] blocks, int width, int height) {
        float[][] rows = new float[height][];
        Arrays.fill(rows, new float[width]);
        for (int row = 0; row < blocks.length; row++) {
            Arrays.fill(rows, row * BLOCK, (row + 1) * BLOCK, weightRow(blocks[row], BLOCK, width));
        }
        return new Plane(rows);
    }

    private static float[] weightRow(boolean[] cells, int cellWidth, int width) {
        float[] row = new float[width];
        for (int x = 0; x < cells.length * cellWidth; x++) {
            row[x] = cells[x / cellWidth] ? 1 : 0;
        }
        return row;
    }
}
