package org.despeckle.measure.texture;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** How often each whole number from 0 up occurs. Every statistic of an empty histogram is NaN. */
final class Histogram {
    private final long[] counts;
    private final long total;

    Histogram(long[] counts) {
        this.counts = counts;
        total = Arrays.stream(counts).sum();
    }

    long total() {
        return total;
    }

    /** Both histograms pooled; they must be equally long. */
    Histogram plus(Histogram other) {
        long[] pooled = new long[counts.length];
        Arrays.setAll(pooled, k -> counts[k] + other.counts[k]);
        return new Histogram(pooled);
    }

    /** The mean of a function of the value. */
    double expect(IntToDoubleFunction function) {
        double sum = 0;
        for (int k = 0; k < counts.length; k++) {
            if (counts[k] > 0) {
                sum += counts[k] * function.applyAsDouble(k);
            }
        }
        return sum / total;
    }

    double mean() {
        return expect(k -> k);
    }

    double meanSquare() {
        return expect(k -> (double) k * k);
    }

    double centralMoment(int order) {
        double mean = mean();
        return expect(k -> Math.pow(k - mean, order));
    }

    /** The sum of the squared probabilities. */
    double energy() {
        return expect(k -> (double) counts[k] / total);
    }

    double entropy() {
        return expect(k -> Math.log((double) total / counts[k]));
    }

    double median() {
        return total == 0 ? Double.NaN : (valueAt((total - 1) / 2) + valueAt(total / 2)) / 2.0;
    }

    private int valueAt(long rank) {
        int value = 0;
        for (long seen = counts[0]; seen <= rank; seen += counts[value]) {
            value++;
        }
        return value;
    }
}
