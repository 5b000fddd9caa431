package org.despeckle.filter.rank;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.despeckle.numeric.Network;
import org.despeckle.numeric.NetworkBuilder;

/**
 * The median of a square window, by a selection network that neighbouring windows share. Each line of the window is
 * sorted once for all the windows that hold it. A stack of windows then merges the lines common to them all, keeps
 * only the values that can still be a median, and splits in two. So the cost grows little faster than the side.
 */
final class SquareMedian {
    private static final int DEEPEST_STACK = 32;

    private final int side;
    private final Sweep sweep;
    private final Network lineSort;
    private final Network selection;

    SquareMedian(int side) {
        this.side = side;
        sweep = new Sweep(side, Math.min(DEEPEST_STACK, Integer.highestOneBit(side)));
        lineSort = Network.sorting(side);
        NetworkBuilder builder = new NetworkBuilder(sweep.places());
        int[] common = mergeLines(builder, sweep.depth() - 1, side);
        selection = builder.build(medians(builder, 0, sweep.depth(), common).toArray());
    }

    /** The sweep that its kernels need. */
    Sweep sweep() {
        return sweep;
    }

    Sweep.Kernel kernel(int width) {
        UnaryOperator<float[][]> sort = lineSort.onRows(width);
        UnaryOperator<float[][]> select = selection.onRows(width);
        float[][] sorted = new float[sweep.places()][width];
        return new Sweep.Kernel() {
            private boolean started;

            @Override
            public float[][] apply(float[][] window) {
                for (int place = started ? sweep.scroll(sorted) : 0; place < sorted.length; place += side) {
                    float[][] line = sort.apply(Arrays.copyOfRange(window, place, place + side));
                    for (int i = 0; i < side; i++) {
                        System.arraycopy(line[i], 0, sorted[place + i], 0, width);
                    }
                }
                started = true;
                return select.apply(sorted);
            }
        };
    }

    /** The medians of {@code count} windows from line {@code top} down, given the rising values that they share. */
    private IntStream medians(NetworkBuilder builder, int top, int count, int[] common) {
        // With n values still to come, only the middle n + 1 can turn out to be the median.
        int spare = Math.max(0, (common.length - (count - 1) * side - 1) / 2);
        int[] kept = Arrays.copyOfRange(common, spare, common.length - spare);
        if (count == 1) {
            return IntStream.of(kept);
        }
        int half = count / 2;
        int[] upper = builder.merge(kept, mergeLines(builder, top + half - 1, top + count - 1));
        IntStream first = medians(builder, top, half, upper);
        int[] lower = builder.merge(kept, mergeLines(builder, top + side, top + side + half));
        return IntStream.concat(first, medians(builder, top + half, half, lower));
    }

    private int[] mergeLines(NetworkBuilder builder, int from, int to) {
        if (to - from == 1) {
            return IntStream.range(from * side, to * side).toArray();
        }
        int middle = (from + to) / 2;
        return builder.merge(mergeLines(builder, from, middle), mergeLines(builder, middle, to));
    }
}
