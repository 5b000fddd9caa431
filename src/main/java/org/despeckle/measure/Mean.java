package org.despeckle.measure;

import java.util.function.IntFunction;

/** The mean of a score that each window has. */
record Mean(double sum, long count) {

    /** Averages the first of the two values that the window gives. */
    static double overWindows(PlanePair pair, int size, IntFunction<PlanePair.Window> ofWidth) {
        Mean total = pair.overWindows(size, ofWidth, (scores, unused, n) -> of(scores, n), new Mean(0, 0), Mean::plus);
        return total.sum / total.count;
    }

    private static Mean of(double[] scores, int count) {
        double sum = 0;
        for (int x = 0; x < count; x++) {
            sum += scores[x];
        }
        return new Mean(sum, count);
    }

    private Mean plus(Mean other) {
        return new Mean(sum + other.sum, count + other.count);
    }
}
