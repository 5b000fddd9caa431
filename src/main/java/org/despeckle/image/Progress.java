package org.despeckle.image;

import java.util.concurrent.CancellationException;

/** Hears how far a job has come, and cancels it by throwing. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    /** Listens to nothing and never cancels. */
    Progress NONE = fraction -> {};

    /**
     * Called often with the finished fraction, 0 to 1.
     *
     * @throws CancellationException to stop the job
     */
    void report(double fraction);

    /** The progress of one of {@code count} equal parts of this job, counted from 0. */
    default Progress part(int index, int count) {
        return fraction -> report((index + fraction) / count);
    }
}
