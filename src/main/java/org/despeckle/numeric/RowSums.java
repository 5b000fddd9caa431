package org.despeckle.numeric;

import java.util.Arrays;

/** Adds up to five rows a loop, the most that the JIT vectorises. */
public final class RowSums {
    private RowSums() {}

    /** The sum of the rows from {@code from} up to but not including {@code to}. None of them may be {@code out}. */
    public static void sum(float[][] rows, int from, int to, float[] out) {
        if (to == from) {
            Arrays.fill(out, 0);
        } else if (to == from + 1) {
            System.arraycopy(rows[from], 0, out, 0, out.length);
        }
        for (int i = from + 1; i < to; i += 4) {
            float[] first = i == from + 1 ? rows[from] : out;
            switch (to - i) {
                case 1 -> sum(first, rows[i], out);
                case 2 -> sum(first, rows[i], rows[i + 1], out);
                case 3 -> sum(first, rows[i], rows[i + 1], rows[i + 2], out);
                default -> sum(first, rows[i], rows[i + 1], rows[i + 2], rows[i + 3], out);
            }
        }
    }

    private static void sum(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] + b[x];
        }
    }

    private static void sum(float[] a, float[] b, float[] c, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] + b[x] + c[x];
        }
    }

    private static void sum(float[] a, float[] b, float[] c, float[] d, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] + b[x] + c[x] + d[x];
        }
    }

    private static void sum(float[] a, float[] b, float[] c, float[] d, float[] e, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = a[x] + b[x] + c[x] + d[x] + e[x];
        }
    }
}
