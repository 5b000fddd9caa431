package org.despeckle.gui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.despeckle.image.Point;
import org.despeckle.measure.wall.Anchor;

/**
 * The points that the user gave the tracers.
 *
 * @param seed where the contour grows from
 */
public record Guides(List<Correction> corrections, Optional<Point> seed) {
    /** A point that a wall's boundary must pass through on one frame, counted from 0. */
    public record Correction(int frame, Anchor anchor) {}

    public static final Guides NONE = new Guides(List.of(), Optional.empty());

    /** A correction replaces an earlier one within this many columns. */
    private static final double SAME_PLACE = 8;

    public Guides {
        corrections = List.copyOf(corrections);
    }

    public Guides with(int frame, Anchor anchor) {
        Stream<Correction> others = corrections.stream()
                .filter(old -> old.frame() != frame
                        || old.anchor().lumenSide() != anchor.lumenSide()
                        || Math.abs(old.anchor().at().x() - anchor.at().x()) > SAME_PLACE);
        return new Guides(
                Stream.concat(others, Stream.of(new Correction(frame, anchor))).toList(), seed);
    }

    public Guides withoutCorrections() {
        return new Guides(List.of(), seed);
    }

    public Guides withSeed(Optional<Point> changed) {
        return new Guides(corrections, changed);
    }

    public List<Anchor> anchors(int frame) {
        return corrections.stream()
                .filter(one -> one.frame() == frame)
                .map(Correction::anchor)
                .toList();
    }
}
