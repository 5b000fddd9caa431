package org.despeckle.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.despeckle.bench.Job.Trial;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Trials timed under JMH in turns. A shared or throttled machine changes speed from one second to the next, so ratios are
 * taken within a round.
 */
final class Timings {
    private static final int ROUNDS = 9;
    private static final int WARM_UP_MILLIS = 2000;
    private static final int TURN_MILLIS = 120;

    private final Map<Trial, double[]> millis = new HashMap<>();
    private final Map<Trial, double[]> bytes = new HashMap<>();

    private final long disturbed;

    /** The first {@code cold} of the trials are warmed up; the others run code that is warm by then. */
    Timings(List<Trial> trials, int cold) {
        trials.subList(0, cold).forEach(trial -> run(trial, WARM_UP_MILLIS));
        disturbed = IntStream.range(0, ROUNDS)
                .filter(round -> !Host.undisturbed(() -> trials.forEach(trial -> turn(trial, round))))
                .count();
    }

    /** Whether the host took the processors away in most of the rounds. */
    boolean isDisturbed() {
        return disturbed > ROUNDS / 2;
    }

    private void turn(Trial trial, int round) {
        RunResult result = run(trial, TURN_MILLIS);
        millis.computeIfAbsent(trial, key -> new double[ROUNDS])[round] =
                result.getPrimaryResult().getScore();
        // JMH sums over live threads, and has no figure if one ended meanwhile. A median skips NaN.
        Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
        bytes.computeIfAbsent(trial, key -> new double[ROUNDS])[round] =
                allocated == null ? Double.NaN : allocated.getScore();
    }

    /** The median time of a call. */
    double millis(Trial trial) {
        return new Median().evaluate(millis.get(trial));
    }

    /** The median over the rounds of one time divided by the other. */
    double ratio(Trial trial, Trial other) {
        double[] ratios = new double[ROUNDS];
        Arrays.setAll(ratios, round -> millis.get(trial)[round] / millis.get(other)[round]);
        return new Median().evaluate(ratios);
    }

    /** What a call allocates on the Java heap. */
    double bytes(Trial trial) {
        return new Median().evaluate(bytes.get(trial));
    }

    private static RunResult run(Trial trial, int leastMillis) {
        Options options = new OptionsBuilder()
                .include(Job.class.getName())
                .param("doer", trial.doer().name())
                .param("name", trial.name())
                // One JVM for all, as in the window, where the filters share their compiled kernels.
                .forks(0)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(leastMillis))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options).runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException("Could not time " + trial, e);
        }
    }
}
