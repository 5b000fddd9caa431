package org.despeckle.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A virtual machine's host, which may give its processors to others. Two threads are then no quicker than one. */
final class Host {
    private static final double MOST_STOLEN = 0.05;
    private static final int MOST_TRIES = 300;
    private static final double TICK_NANOS = 1e7;

    private static int disturbed;

    private Host() {}

    /** Repeats a measurement until the host leaves it alone, whatever its result. */
    static void undisturbed(Runnable measurement) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            long stolen = stolenTicks();
            long start = System.nanoTime();
            measurement.run();
            double ticks = Runtime.getRuntime().availableProcessors() * (System.nanoTime() - start) / TICK_NANOS;
            if (stolenTicks() - stolen <= MOST_STOLEN * ticks) {
                return;
            }
        }
        disturbed++;
    }

    /** How many measurements had to be kept although they were disturbed. */
    static int disturbed() {
        return disturbed;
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
