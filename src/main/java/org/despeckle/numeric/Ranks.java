package org.despeckle.numeric;

import java.util.Arrays;

/** Order statistics of many numbers, none of them NaN, by counting their leading bits rather than by comparing them. */
public final class Ranks {
    private static final int BITS = 16;

    private Ranks() {}

    /** The value below which so many per cent lie, interpolated between ranks as NumPy does; NaN if there is none. */
    public static double percentile(double[] values, double percent) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double position = percent / 100 * (values.length - 1);
        int lower = (int) position;
        int upper = Math.min(lower + 1, values.length - 1);
        int[] counts = new int[1 << BITS];
        for (double value : values) {
            counts[bin(value)]++;
        }
        int first = 0;
        int below = 0;
        while (below + counts[first] <= lower) {
            below += counts[first++];
        }
        int last = first;
        int held = counts[first];
        while (below + held <= upper) {
            held += counts[++last];
        }
        double[] near = within(values, first, last, held);
        Arrays.sort(near);
        return near[lower - below] + (position - lower) * (near[upper - below] - near[lower - below]);
    }

    private static double[] within(double[] values, int first, int last, int count) {
        double[] picked = new double[count];
        int next = 0;
        for (double value : values) {
            int bin = bin(value);
            // One test that is nearly always false, where the first of two would be a toss-up.
            if (((bin - first) | (last - bin)) >= 0) {
                picked[next++] = value;
            }
        }
        return picked;
    }

    /** Never falls as the value rises. */
    private static int bin(double value) {
        int bits = Float.floatToRawIntBits((float) value);
        return (bits ^ ((bits >> 31) | Integer.MIN_VALUE)) >>> (Integer.SIZE - BITS);
    }
}
