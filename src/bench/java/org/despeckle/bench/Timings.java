package org.despeckle.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.despeckle.bench.Job.Doer;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs each job under JMH when it is first asked for. */
final class Timings {
    /** The median time of a call, and the bytes that a call allocates on the Java heap. */
    record Cost(double millis, double bytes) {}

    private final Map<String, Cost> known = new HashMap<>();

    double millis(Doer doer, String name) {
        return cost(doer, name).millis();
    }

    Cost cost(Doer doer, String name) {
        return known.computeIfAbsent(doer + " " + name, key -> measure(doer, name));
    }

    private static Cost measure(Doer doer, String name) {
        // These come after the same job on two threads and the usual frame, so their code is warm.
        boolean repeat = doer == Doer.OURS_ON_ONE_THREAD || doer == Doer.OURS_TENFOLD || name.equals("catalogue");
        Options options = new OptionsBuilder()
                .include(Job.class.getName())
                .param("doer", doer.name())
                .param("name", name)
                // One JVM for all, as in the window, where the filters share their compiled kernels.
                .forks(0)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .warmupIterations(repeat ? 1 : 4)
                .warmupTime(TimeValue.milliseconds(repeat ? 100 : 200))
                .measurementIterations(repeat ? 3 : 5)
                .measurementTime(TimeValue.milliseconds(80))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            RunResult result = new Runner(options).runSingle();
            return new Cost(
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        } catch (RunnerException e) {
            throw new IllegalStateException("Could not time " + name + " for " + doer, e);
        }
    }
}
