package org.despeckle.numeric;

import java.util.Arrays;
import org.despeckle.image.Plane;

/**
 * A few rows of a {@link PairedMean}, one offset at a time, so that all work runs along whole rows. A pair's first pixel
 * is in {@code own}, and its second at the same index of {@code other}. Both have a margin all round. One a thread.
 */
final class PairedStrip {
    static final int ROWS = 32;

    /** A pixel whose best neighbour weighs less than this keeps its value. */
    private static final float LEAST_WEIGHT = 1e-20f;

    private final PairedMean mean;
    private final Plane image;
    private final Tally tally;
    private final int margin;
    private final Window window;
    private final float[][] own;
    private final float[][] other;

    /** The squared differences of the last rows, as many as a patch has. */
    private final float[][] squares;

    private final float[] weight;
    private final Sums[] first = new Sums[ROWS];
    private final Sums[] second = new Sums[ROWS];

    PairedStrip(PairedMean mean, Plane image, Tally tally) {
        this.mean = mean;
        this.image = image;
        this.tally = tally;
        margin = mean.search() / 2 + mean.patch() / 2;
        int span = image.width() + 2 * margin;
        window = new Window(mean.patch(), span);
        own = new float[ROWS + 2 * margin][span];
        other = new float[ROWS + 2 * margin][span];
        squares = new float[mean.patch()][span];
        weight = new float[span];
        Arrays.setAll(first, y -> new Sums(span, mean.modest()));
        Arrays.setAll(second, y -> new Sums(span, mean.modest()));
    }

    void filter(int top, Plane result) {
        int height = Math.min(ROWS, image.height() - top);
        int reach = mean.search() / 2;
        load(top, 0, own);
        for (int dx = 0; dx <= reach; dx++) {
            load(top, dx, other);
            for (int dy = dx == 0 ? 1 : -reach; dy <= reach; dy++) {
                weigh(dx, dy, height);
            }
            for (int y = 0; y < height; y++) {
                first[y].take(second[y], dx, weight);
            }
            tally.step();
        }
        for (int y = 0; y < height; y++) {
            first[y].finish(own[margin + y], weight);
            System.arraycopy(weight, margin, result.row(top + y), 0, image.width());
        }
    }

    private void load(int top, int dx, float[][] rows) {
        for (int y = 0; y < rows.length; y++) {
            float[] row = image.row(Border.REPEAT_EDGE.index(top + y - margin, image.height()));
            Border.REPEAT_EDGE.shift(row, dx - margin, rows[y]);
        }
    }

    /** Adds the pairs at one offset that have either pixel in the strip. */
    private void weigh(int dx, int dy, int height) {
        int patch = mean.patch();
        float apart = (float) (mean.falloff() * (dx * dx + dy * dy) / (mean.rate() * patch * patch));
        int from = Math.min(0, -dy);
        for (int y = from - patch + 1; y < Math.max(height, height - dy); y++) {
            int lowest = margin + y + patch / 2;
            square(own[lowest], other[lowest + dy], apart, patch == 1 ? weight : squares[lowest % patch]);
            if (y >= from) {
                if (patch > 1) {
                    Rows.sum(squares, 0, patch, weight);
                    window.sumAcross(weight, weight);
                }
                Exponential.decay(weight, (float) mean.rate());
                share(y, y + dy, height);
            }
        }
    }

    private void share(int y, int otherY, int height) {
        if (y >= 0 && y < height) {
            first[y].add(weight, other[margin + otherY], own[margin + y]);
        }
        if (otherY >= 0 && otherY < height) {
            second[otherY].add(weight, own[margin + y], other[margin + otherY]);
        }
    }

    private static void square(float[] a, float[] b, float extra, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float difference = a[x] - b[x];
            out[x] = difference * difference + extra;
        }
    }

    /** What a row of pixels has gathered from its neighbours. */
    private static final class Sums {
        private final float[] change;
        private final float[] total;
        private final float[] largest;
        private final boolean modest;

        Sums(int span, boolean modest) {
            this.modest = modest;
            change = new float[span];
            total = new float[span];
            largest = new float[span];
        }

        void add(float[] weight, float[] neighbour, float[] centre) {
            Rows.addWeightedDifference(weight, neighbour, centre, change);
            Rows.add(weight, total);
            if (modest) {
                Rows.max(weight, largest, largest);
            }
        }

        /** Moves here the sums of pixels that were held {@code dx} to the left of their place. */
        void take(Sums held, int dx, float[] scratch) {
            Border.REPEAT_EDGE.shift(held.change, -dx, scratch);
            Rows.add(scratch, change);
            Border.REPEAT_EDGE.shift(held.total, -dx, scratch);
            Rows.add(scratch, total);
            Border.REPEAT_EDGE.shift(held.largest, -dx, scratch);
            Rows.max(scratch, largest, largest);
            held.clear();
        }

        /** Gives the weighted means, and starts afresh. */
        void finish(float[] centre, float[] out) {
            for (int x = 0; x < total.length; x++) {
                total[x] += largest[x] < LEAST_WEIGHT ? 1 : largest[x];
            }
            Rows.addQuotient(centre, change, total, out);
            clear();
        }

        private void clear() {
            Arrays.fill(change, 0);
            Arrays.fill(total, 0);
            Arrays.fill(largest, 0);
        }
    }
}
