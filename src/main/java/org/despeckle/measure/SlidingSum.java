package org.despeckle.measure;

import java.util.Arrays;

/** Separable, symmetrically weighted sums over square windows, from rows fed one at a time. */
final class SlidingSum {
    private final double[] weights;
    private final double[][] rows;
    private final double[][] shifted;
    private final double[] columns;

    SlidingSum(double[] weights, int width) {
        this.weights = weights;
        rows = new double[weights.length][width];
        shifted = new double[2][width];
        columns = new double[width];
    }

    /** Replaces the newest row with the sums of the windows that end on it, indexed by left column. */
    void slide(double[] row) {
        int last = weights.length - 1;
        double[] oldest = rows[0];
        System.arraycopy(rows, 1, rows, 0, last);
        System.arraycopy(row, 0, oldest, 0, row.length);
        rows[last] = oldest;

        Arrays.fill(columns, 0);
        for (int i = 0; i <= last / 2; i++) {
            addPair(rows[i], rows[last - i], pairWeight(i), columns);
        }
        Arrays.fill(row, 0);
        for (int i = 0; i <= last / 2; i++) {
            System.arraycopy(columns, i, shifted[0], 0, row.length - last);
            System.arraycopy(columns, last - i, shifted[1], 0, row.length - last);
            addPair(shifted[0], shifted[1], pairWeight(i), row);
        }
    }

    /** The middle of an odd window is paired with itself. */
    private double pairWeight(int i) {
        return 2 * i == weights.length - 1 ? weights[i] / 2 : weights[i];
    }

    private static void addPair(double[] first, double[] second, double weight, double[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += weight * (first[x] + second[x]);
        }
    }
}
