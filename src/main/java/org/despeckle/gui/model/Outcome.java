package org.despeckle.gui.model;

import java.util.List;
import java.util.stream.Stream;
import org.despeckle.image.Line;
import org.despeckle.image.Mask;
import org.despeckle.study.Prepared;

/**
 * The pictures that follow from a state.
 *
 * @param original unfiltered, but normalised if that was asked for
 * @param results the current and pinned results in their order on screen, each once
 * @param baseline what made the original
 * @param outline the edge of the detected scan area; empty if that is the whole image
 */
public record Outcome(State state, Result original, List<Result> results, Prepared baseline, List<Line> outline) {

    public Result current() {
        return results.stream()
                .filter(result -> result.chain().equals(state.setup().chain()))
                .findFirst()
                .orElseThrow();
    }

    /** The original, then the results. */
    public List<Result> all() {
        return Stream.concat(Stream.of(original), results.stream()).toList();
    }

    public String title(Result result) {
        return state.title(result.chain());
    }

    /** Those that were filtered, and are measured. Slow. */
    public Mask pixels() {
        return baseline.pixels(state.document().index());
    }
}
