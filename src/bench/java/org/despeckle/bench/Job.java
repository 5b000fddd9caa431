package org.despeckle.bench;

import java.util.function.Supplier;
import org.despeckle.image.Plane;
import org.despeckle.numeric.Parallel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark: a named job, done by someone. */
@State(Scope.Benchmark)
public class Job {
    /** Who does a job, and how. */
    public enum Doer {
        OURS,
        OURS_ON_ONE_THREAD,
        OURS_TENFOLD,
        OPENCV,
        IMAGEJ,
        BOOFCV
    }

    @Param("OURS")
    public Doer doer;

    @Param("lsmv")
    public String name;

    private Supplier<Object> work;

    @Setup
    public void prepare() {
        Plane image = Sample.USUAL.plane();
        work = switch (doer) {
            case OURS -> Ours.job(name, image);
            case OURS_ON_ONE_THREAD -> onOneThread(Ours.job(name, image));
            case OURS_TENFOLD -> Ours.job(name, Sample.TENFOLD.plane());
            case OPENCV -> new OpenCv(image).job(name);
            case IMAGEJ -> JavaPeers.imageJ(name, image);
            case BOOFCV -> JavaPeers.boofCv(name, image);
        };
    }

    @Benchmark
    public Object run() {
        return work.get();
    }

    private static Supplier<Object> onOneThread(Supplier<Object> job) {
        return () -> Parallel.withThreads(1, job);
    }
}
