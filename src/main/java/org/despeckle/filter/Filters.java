package org.despeckle.filter;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.despeckle.image.Words;

/**
 * The registry. A filter joins it with one line in {@code META-INF/services/org.despeckle.filter.Filter}, which
 * keeps this package from depending on the families below it.
 */
public final class Filters {
    private static final List<Filter> ALL = ServiceLoader.load(Filter.class, Filter.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Filters() {}

    public static List<Filter> all() {
        return ALL;
    }

    /** The few to try first, best first. The manual's page on filters gives the measurements behind the choice. */
    public static List<Filter> recommended() {
        return Stream.of("lpnd", "obnlm", "lpndsf", "nldif", "nlocal", "nd")
                .map(Filters::named)
                .toList();
    }

    /** Finds a filter by its id, an alias or its name in the book, in any letter case. */
    public static Filter named(String name) {
        return ALL.stream()
                .filter(filter -> names(filter).anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> Words.unknown(
                        "filter", name, ALL.stream().flatMap(Filters::names).toList()));
    }

    private static Stream<String> names(Filter filter) {
        FilterInfo info = filter.info();
        return Stream.concat(Stream.of(info.id(), info.bookName()), info.aliases().stream())
                .filter(name -> !name.isEmpty());
    }
}
