package org.despeckle.study.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A linear scale between round numbers, laid from one coordinate of a drawing to another. */
record Axis(List<BigDecimal> ticks, double start, double end) {
    private static final int STEPS = 6;

    /** Holds all the finite values. */
    static Axis over(DoubleStream values, double start, double end) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        if (high - low <= 1e-9 * Math.abs(high)) {
            double room = high == 0 ? 1 : Math.abs(high) / 10;
            low -= room;
            high += room;
        }
        double rough = (high - low) / STEPS;
        int power = (int) Math.floor(Math.log10(rough));
        double digit = rough / Math.pow(10, power);
        BigDecimal step = digit > 5
                ? BigDecimal.valueOf(1, -power - 1)
                : BigDecimal.valueOf(digit > 2 ? 5 : digit > 1 ? 2 : 1, -power);
        List<BigDecimal> ticks = LongStream.rangeClosed(
                        (long) Math.floor(low / step.doubleValue()), (long) Math.ceil(high / step.doubleValue()))
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
                .toList();
        return new Axis(ticks, start, end);
    }

    /** Without the ticks between whole numbers, which a count cannot take. It must hold two whole numbers. */
    Axis whole() {
        return new Axis(
                ticks.stream()
                        .map(BigDecimal::stripTrailingZeros)
                        .filter(tick -> tick.scale() <= 0)
                        .toList(),
                start,
                end);
    }

    double at(double value) {
        double low = ticks.get(0).doubleValue();
        return start
                + (end - start) * (value - low) / (ticks.get(ticks.size() - 1).doubleValue() - low);
    }
}
