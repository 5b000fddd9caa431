package org.despeckle.gui.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.despeckle.filter.Filter;
import org.despeckle.filter.FilterInfo;
import org.despeckle.filter.Filters;

/** The filters as the window lists them: the recommended ones, then the rest by family. */
public final class Catalogue {
    private Catalogue() {}

    /** The filters whose names, family or purpose hold every word of the query. */
    public static List<Filter> matching(String query) {
        List<String> words =
                Arrays.asList(query.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        Stream<Filter> byFamily = Filters.all().stream()
                .sorted(Comparator.comparing(filter -> filter.info().family()));
        return Stream.concat(Filters.recommended().stream(), byFamily)
                .distinct()
                .filter(filter -> words.stream().allMatch(searchable(filter.info())::contains))
                .toList();
    }

    public static String heading(Filter filter) {
        return Filters.recommended().contains(filter)
                ? "Recommended"
                : filter.info().family().label();
    }

    private static String searchable(FilterInfo info) {
        String aliases = String.join(" ", info.aliases());
        return String.join(
                        " ",
                        info.id(),
                        info.bookName(),
                        aliases,
                        info.name(),
                        info.purpose(),
                        info.family().label())
                .toLowerCase(Locale.ROOT);
    }
}
