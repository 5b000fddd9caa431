package org.despeckle.study.tune;

import org.despeckle.filter.FilterSpec;
import org.jspecify.annotations.Nullable;

/**
 * The settings that were chosen.
 *
 * @param explanation one plain sentence on what they were chosen from
 * @param grain the speckle that was measured; null if there was a reference
 */
public record Tuned(
        FilterSpec spec, String explanation, @Nullable Grain grain) {}
