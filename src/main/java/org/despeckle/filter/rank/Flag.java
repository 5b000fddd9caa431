package org.despeckle.filter.rank;

/** A comparison as arithmetic, since a loop with a branch does not vectorise. */
final class Flag {
    private Flag() {}

    /** 1 if the value is above zero, else 0. Two such factors lift even the least positive float above 1. */
    static float positive(float value) {
        return Math.min(1, Math.max(0, value) * 1e30f * 1e30f);
    }
}
