package org.despeckle.study.report;

import java.util.stream.DoubleStream;
import org.despeckle.study.figure.Ticks;

/** A linear scale between round numbers, laid from one coordinate of a drawing to another. */
record Axis(Ticks ticks, double start, double end) {
    private static final int STEPS = 6;

    /** Holds all the finite values. */
    static Axis over(DoubleStream values, double start, double end) {
        return new Axis(Ticks.around(values, STEPS), start, end);
    }

    Axis whole() {
        return new Axis(ticks.whole(), start, end);
    }

    double at(double value) {
        return start + ticks.along(end - start, value);
    }
}
