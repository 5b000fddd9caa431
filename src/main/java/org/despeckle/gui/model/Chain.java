package org.despeckle.gui.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

    /** A chain made by changing a copy of this one's list. */
    Chain changed(Consumer<List<FilterSpec>> change) {
        List<FilterSpec> copy = new ArrayList<>(filters);
        change.accept(copy);
        return new Chain(copy);
    }

    /** Whether there are filters, and each has a 3D form. */
    public boolean has3d() {
        return !filters.isEmpty() && filters.stream().allMatch(FilterSpec::has3d);
    }

    /** The plain names of the filters. */
    public String name() {
        return filters.isEmpty()
                ? "Unfiltered"
                : filters.stream().map(filter -> filter.info().name()).collect(joining(" → "));
    }

    /** The names, with any unusual settings, so that two settings of one filter can be told apart. */
    public String title() {
        if (filters.isEmpty()) {
            return "Original";
        }
        return text().contains(":") ? name() + " (" + text() + ")" : name();
    }

    /** The filters with the settings that differ from their defaults, as the command line writes them. */
    public String text() {
        return filters.isEmpty()
                ? "none"
                : filters.stream().map(FilterSpec::toString).collect(joining(" + "));
    }

    /** A part of a file name. */
    public String ids() {
        return filters.stream().map(filter -> filter.info().id()).collect(joining("-"));
    }
}
