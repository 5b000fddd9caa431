package org.despeckle.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A virtual machine's host, which may give its processors to others. Two threads are then no quicker than one. */
final class Host {
    private static final double MOST_STOLEN = 0.05;
    private static final double TICK_NANOS = 1e7;

    /** How much longer, over the whole run, measurements may be repeated. */
    private static long patienceNanos = Duration.ofMinutes(10).toNanos();

    private Host() {}

    /** Repeats a measurement until the host leaves it alone, whatever its result. False if patience ran out first. */
    static boolean undisturbed(Runnable measurement) {
        do {
            long stolen = stolenTicks();
            long start = System.nanoTime();
            measurement.run();
            long nanos = System.nanoTime() - start;
            if (stolenTicks() - stolen
                    <= MOST_STOLEN * Runtime.getRuntime().availableProcessors() * nanos / TICK_NANOS) {
                return true;
            }
            patienceNanos -= nanos;
        } while (patienceNanos > 0);
        return false;
    }

    /** Only Linux tells. */
    private static long stolenTicks() {
        try {
            return Long.parseLong(
                    Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +")[8]);
        } catch (IOException notLinux) {
            return 0;
        }
    }
}
