package org.despeckle.gui.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.despeckle.filter.FilterSpec;

/** Filters that run one after another; none stands for the unfiltered image. */
public record Chain(List<FilterSpec> filters) {
    public static final Chain NONE = new Chain(List.of());

    public Chain {
        filters = List.copyOf(filters);
    }

    public static Chain of(FilterSpec filter) {
        return new Chain(List.of(filter));
    }

    /** The plain names of the filters. */
    public String name() {
        return filters.isEmpty()
                ? "Unfiltered"
                : filters.stream().map(filter -> filter.info().name()).collect(joining(" → "));
    }

    /** The filters with the settings that differ from their defaults, as the command line writes them. */
    public String text() {
        return filters.isEmpty()
                ? "none"
                : filters.stream().map(FilterSpec::toString).collect(joining(" + "));
    }

    /** A part of a file name. */
    public String ids() {
        Stream<String> ids = filters.stream().map(filter -> filter.info().id());
        return ids.collect(joining("-"));
    }
}
