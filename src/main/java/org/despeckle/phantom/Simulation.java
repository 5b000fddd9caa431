package org.despeckle.phantom;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.despeckle.image.Region;
import org.despeckle.image.Scan;

/**
 * One simulated scan, with what is known of it.
 *
 * @param speckled what the scanner shows
 * @param truth the mean of {@code speckled} over all seeds, on the same grey scale
 * @param classes named regions, each well inside one tissue: the target first, the background second
 */
public record Simulation(Scan speckled, Scan truth, Map<String, Region> classes) {
    public Simulation {
        classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
    }
}
