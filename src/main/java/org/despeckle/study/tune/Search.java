package org.despeckle.study.tune;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.despeckle.filter.FilterSpec;
import org.despeckle.filter.Parameter;
import org.despeckle.image.Progress;

/** Looks for a filter's best settings in a limited number of trials: along its strengths, then parameter by parameter. */
final class Search {
    private static final double[] STRENGTHS = {0, 0.25, 0.75, 1};
    private static final double[] FACTORS = {2, 1.4, 1.2};

    /** A smaller share of the merit, about 0.015 dB, is not worth a change. */
    private static final double LEAST_GAIN = 5e-4;

    private final ToDoubleBiFunction<FilterSpec, Progress> merit;
    private final int trials;
    private final Progress progress;
    private final Set<FilterSpec> tried = new HashSet<>();

    /** Those that set the strength come first. */
    private final List<Parameter<?>> free;

    private FilterSpec best;
    private double bestMerit = Double.NEGATIVE_INFINITY;

    /** Tries the start. The parameters with the fixed ids keep their values in it. */
    Search(
            FilterSpec start,
            Set<String> fixed,
            ToDoubleBiFunction<FilterSpec, Progress> merit,
            int trials,
            Progress progress) {
        this.merit = merit;
        this.trials = trials;
        this.progress = progress;
        List<Parameter<?>> strength = start.info().strengthParameters();
        free = start.info().parameters().stream()
                // A luckier seed is no better setting.
                .filter(parameter ->
                        !fixed.contains(parameter.id()) && !parameter.id().equals("seed"))
                .sorted(Comparator.comparing(parameter -> !strength.contains(parameter)))
                .toList();
        best = start;
        consider(start);
    }

    /** The best so far, after trying the filter from subtle to strong. */
    FilterSpec alongStrengths() {
        FilterSpec start = best;
        for (double strength : STRENGTHS) {
            FilterSpec moved = start;
            for (Parameter<?> parameter : free) {
                moved = moved.with(
                        parameter.id(), start.withStrength(strength).settings().text(parameter));
            }
            consider(moved);
        }
        return best;
    }

    /** The best so far, after moving parameters in ever smaller steps until nothing helps or the trials run out. */
    FilterSpec refined() {
        FilterSpec before;
        do {
            before = best;
            for (double factor : FACTORS) {
                free.forEach(parameter -> walk(parameter, factor));
                if (factor != FACTORS[0]) {
                    free.stream().skip(1).forEach(parameter -> trade(parameter, factor));
                }
            }
        } while (!best.equals(before));
        return best;
    }

    private void walk(Parameter<?> parameter, double factor) {
        for (double step : new double[] {factor, 1 / factor}) {
            boolean gained = true;
            while (gained) {
                gained = considerAll(Steps.from(best, parameter, step));
            }
        }
    }

    /** Moves a parameter together with the strength, since a larger patch, say, helps only with a higher strength. */
    private void trade(Parameter<?> parameter, double factor) {
        for (double step : new double[] {factor, 1 / factor}) {
            for (double strength : new double[] {factor, 1 / factor}) {
                boolean gained = true;
                while (gained) {
                    gained = considerAll(Steps.from(best, parameter, step).stream()
                            .flatMap(moved -> Steps.from(moved, free.get(0), strength).stream())
                            .toList());
                }
            }
        }
    }

    private boolean considerAll(List<FilterSpec> specs) {
        FilterSpec before = best;
        specs.forEach(this::consider);
        return !best.equals(before);
    }

    private void consider(FilterSpec spec) {
        if (tried.size() < trials && tried.add(spec)) {
            double value = merit.applyAsDouble(spec, progress.part(tried.size() - 1, trials));
            if (value > bestMerit + (Double.isFinite(bestMerit) ? LEAST_GAIN * Math.abs(bestMerit) : 0)) {
                best = spec;
                bestMerit = value;
            }
        }
    }
}
