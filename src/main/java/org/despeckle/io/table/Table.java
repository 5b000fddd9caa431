package org.despeckle.io.table;

import java.util.List;

/** Rows under named columns. Each cell is a {@link String} or a {@link Number}. Immutable. */
public record Table(List<String> columns, List<List<Object>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().<List<Object>>map(List::copyOf).toList();
        for (List<Object> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row needs one cell for each of " + columns);
            }
            if (!row.stream().allMatch(cell -> cell instanceof String || cell instanceof Number)) {
                throw new IllegalArgumentException("A cell must be text or a number");
            }
        }
    }
}
