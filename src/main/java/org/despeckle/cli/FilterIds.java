package org.despeckle.cli;

import java.util.Iterator;
import org.despeckle.filter.Filters;

/** What the shell offers where a filter is expected. */
final class FilterIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Filters.all().stream().map(filter -> filter.info().id()).iterator();
    }
}
