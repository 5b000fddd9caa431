package org.despeckle.numeric;

import java.util.Arrays;
import org.despeckle.image.Plane;

/**
 * The sums of the values and of their squares in odd squares, at a cost that hardly depends on the side. Down the image,
 * rows are cut into blocks as long as the side, so a window is the tail of one block and the head of the next (van Herk,
 * Pattern Recognition Letters 13, 1992). Across, it is made of spans that double. Unlike a running sum this never
 * subtracts, so a pixel leaves no trace in windows that do not hold it. Holds scratch rows, so one a thread.
 */
final class BoxSums {
    /** A variance below this share of the mean square is the rounding error of a flat window. */
    private static final double ROUNDING = 1e-14;

    private final Plane image;
    private final int side;
    private final float[] padded;

    // Each row of sums holds those of the values, then those of the squares.
    private final double[][] tails;
    private final double[] head;
    private final double[] spans;
    private final double[] shifted;

    BoxSums(Plane image, int side) {
        this.image = image;
        this.side = side;
        padded = new float[image.width() + side - 1];
        tails = new double[side][2 * padded.length];
        head = new double[2 * padded.length];
        spans = head.clone();
        shifted = head.clone();
    }

    /** Hands over the rows from {@code from} up to but not including {@code to}, in order. */
    void moments(int from, int to, Moments.Reader reader) {
        float[] mean = new float[image.width()];
        float[] variance = new float[image.width()];
        // Blocks lie where they would for the whole image, so that rounding does not depend on the band.
        int first = from - from % side;
        for (int i = 0; i < side; i++) {
            sumAcross(first + i - side / 2, tails[i]);
        }
        for (int y = first; y < to; y++) {
            if (y % side == 0) {
                startBlock();
            }
            double[] tail = tails[y % side];
            if (y >= from) {
                Rows.add(head, tail);
                finish(tail, mean, variance);
                reader.read(y, mean, variance);
            }
            // The spent tail makes room for a row of the next block.
            sumAcross(y + side / 2 + 1, tail);
            Rows.add(tail, head);
        }
    }

    private void startBlock() {
        for (int i = side - 2; i >= 0; i--) {
            Rows.add(tails[i + 1], tails[i]);
        }
        Arrays.fill(head, 0);
    }

    private void sumAcross(int y, double[] out) {
        Border.REPEAT_EDGE.shift(image.row(Border.REPEAT_EDGE.index(y, image.height())), -side / 2, padded);
        widen(padded, out);
        System.arraycopy(out, 0, spans, 0, out.length);
        int covered = 1;
        for (int span = 2; span < side; span *= 2) {
            addSpans(span / 2, spans);
            if ((side & span) != 0) {
                addSpans(covered, out);
                covered += span;
            }
        }
    }

    /** The last few sums of each half run into what follows, and are never read. */
    private void addSpans(int offset, double[] sum) {
        System.arraycopy(spans, offset, shifted, 0, spans.length - offset);
        Rows.add(shifted, sum);
    }

    private static void widen(float[] row, double[] out) {
        for (int x = 0; x < row.length; x++) {
            double value = row[x];
            out[x] = value;
            out[row.length + x] = value * value;
        }
    }

    private void finish(double[] sums, float[] mean, float[] variance) {
        double share = 1.0 / (side * side);
        int squares = padded.length;
        for (int x = 0; x < mean.length; x++) {
            double average = sums[x] * share;
            double meanSquare = sums[squares + x] * share;
            double spread = meanSquare - average * average;
            mean[x] = (float) average;
            variance[x] = spread <= ROUNDING * meanSquare ? 0 : (float) spread;
        }
    }
}
