package org.despeckle.gui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.despeckle.image.Region;
import org.despeckle.study.Recipe;
import org.despeckle.study.Scope;

/** Everything that the user has chosen for the open scan. */
public record Setup(Chain chain, List<Mark> marks) {
    public Setup {
        marks = List.copyOf(marks);
    }

    public Setup withChain(Chain changed) {
        return new Setup(changed, marks);
    }

    public Setup withMarks(List<Mark> changed) {
        return new Setup(chain, changed);
    }

    /** Adds a mark in place of any other with its role. */
    public Setup with(Mark mark) {
        Stream<Mark> others = marks.stream().filter(other -> other.role() != mark.role());
        return withMarks(Stream.concat(others, Stream.of(mark)).toList());
    }

    public Optional<Region> region(Role role) {
        return marks.stream()
                .filter(mark -> mark.role() == role)
                .map(Mark::region)
                .findFirst();
    }

    /** The target and then the background, as far as they are drawn. */
    public List<Region> contrastRegions() {
        return region(Role.TARGET).stream()
                .flatMap(target -> Stream.concat(Stream.of(target), region(Role.BACKGROUND).stream()))
                .toList();
    }

    public Recipe recipe() {
        return Recipe.of(chain.filters()).withScope(scope());
    }

    public Scope scope() {
        return Scope.DEFAULT
                .withRoi(region(Role.FILTER).orElse(null))
                .withNoise(region(Role.NOISE).orElse(null));
    }
}
