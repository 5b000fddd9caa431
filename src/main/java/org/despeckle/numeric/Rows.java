package org.despeckle.numeric;

import java.util.Arrays;

/**
 * Arithmetic on rows of equal length. Each loop is small, has no branch and uses one index for all its arrays: the JIT
 * vectorises no other kind.
 */
public final class Rows {
    private Rows() {}

    /** out = factor·in */
    public static void scale(float[] in, float factor, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = factor * in[x];
        }
    }

    /** sum += a */
    public static void add(float[] a, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += a[x];
        }
    }

    /** sum += a */
    public static void add(double[] a, double[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += a[x];
        }
    }

    /** sum += a·b */
    public static void addProduct(float[] a, float[] b, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += a[x] * b[x];
        }
    }

    /** sum += (a − b)² */
    public static void addSquaredDifference(float[] a, float[] b, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            float difference = a[x] - b[x];
            sum[x] += difference * difference;
        }
    }

    /** out += weight·(a − b) */
    public static void addWeightedDifference(float[] weight, float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] += weight[x] * (a[x] - b[x]);
        }
    }

    /** out = base + dividend/divisor */
    public static void addQuotient(float[] base, float[] dividend, float[] divisor, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = base[x] + dividend[x] / divisor[x];
        }
    }

    /** out = the values from {@code left} on. Converting does not vectorise, so it is kept out of other loops. */
    public static void widen(float[] in, int left, double[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = in[left + x];
        }
    }

    /** out = √in */
    public static void sqrt(float[] in, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (float) Math.sqrt(in[x]);
        }
    }

    /** out = the larger of a and b */
    public static void max(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = Math.max(a[x], b[x]);
        }
    }

    /** out = the smaller of a and b */
    public static void min(float[] a, float[] b, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = Math.min(a[x], b[x]);
        }
    }

    /** The sum of the rows from {@code from} up to but not including {@code to}. */
    public static void sum(float[][] rows, int from, int to, float[] out) {
        int next = from;
        if ((to - from) % 2 == 0) {
            Arrays.fill(out, 0);
        } else {
            System.arraycopy(rows[next++], 0, out, 0, out.length);
        }
        for (; next < to; next += 2) {
            addBoth(rows[next], rows[next + 1], out);
        }
    }

    private static void addBoth(float[] a, float[] b, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += a[x] + b[x];
        }
    }

    /** The mean and population variance of each column, in two passes, since floats would lose it in one. */
    public static void moments(float[][] rows, float[] mean, float[] variance) {
        sum(rows, 0, rows.length, mean);
        divide(mean, rows.length);
        Arrays.fill(variance, 0);
        for (float[] row : rows) {
            addSquaredDifference(row, mean, variance);
        }
        divide(variance, rows.length);
    }

    /** Divides in place, which keeps the mean of equal whole numbers exact where a reciprocal would not. */
    private static void divide(float[] row, float divisor) {
        for (int x = 0; x < row.length; x++) {
            row[x] /= divisor;
        }
    }
}
