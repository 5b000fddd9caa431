package org.despeckle.numeric;

import org.despeckle.image.Progress;

/** Counts the steps that several threads finish, and reports them one at a time as a fraction that only rises. */
public final class Tally {
    private final Progress progress;
    private final long total;
    private long done;

    public Tally(Progress progress, long total) {
        this.progress = progress;
        this.total = total;
    }

    public synchronized void step() {
        progress.report((double) ++done / total);
    }
}
