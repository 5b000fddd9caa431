package org.despeckle.filter;

import org.despeckle.image.Words;

/** The values that a number may take, ends included. */
public record Range(double min, double max) {
    boolean contains(double value) {
        return value >= min && value <= max;
    }

    @Override
    public String toString() {
        return "from " + Words.of(min) + " to " + Words.of(max);
    }
}
