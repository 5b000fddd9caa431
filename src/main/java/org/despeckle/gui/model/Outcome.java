package org.despeckle.gui.model;

import java.util.List;
import java.util.stream.Stream;
import org.despeckle.image.Line;
import org.despeckle.image.Mask;

/**
 * The pictures that follow from a state.
 *
 * @param original unfiltered, but normalised if that was asked for
 * @param results the current and pinned results in their order on screen, each once
 * @param pixels those that were filtered, and are measured
 * @param outline the edge of the detected scan area; empty if that is the whole image
 */
public record Outcome(State state, Result original, List<Result> results, Mask pixels, List<Line> outline) {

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
        boolean normalised = result.chain().equals(Chain.NONE) && state.markup().normalisation() != null;
        return result.chain().title() + (normalised ? ", normalised" : "");
    }
}
