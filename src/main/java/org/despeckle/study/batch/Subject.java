package org.despeckle.study.batch;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scan of a study, with what belongs to it. The label is its class, or empty. */
record Subject(
        Source scan,
        @Nullable Source reference,
        @Nullable Source mask,
        @JsonProperty("class") String label) {
    Subject {
        Objects.requireNonNull(scan);
        Objects.requireNonNull(label);
    }

    Stream<Source> sources() {
        return Stream.of(Stream.of(scan), Stream.ofNullable(reference), Stream.ofNullable(mask))
                .flatMap(some -> some);
    }

    Subject withSources(UnaryOperator<Source> change) {
        return new Subject(
                change.apply(scan),
                reference == null ? null : change.apply(reference),
                mask == null ? null : change.apply(mask),
                label);
    }

    /** All of it that a result depends on. */
    String identity() {
        return String.join(
                "\n",
                scan.identity(),
                reference == null ? "" : reference.identity(),
                mask == null ? "" : mask.identity());
    }
}
