package org.despeckle.gui.panel;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.despeckle.gui.control.DataTable;
import org.jspecify.annotations.Nullable;

/** A panel around a table. */
class TablePanel<R> extends BarPanel {
    final DataTable<R> table;
    private final Exporter exporter;

    TablePanel(String id, String name, ObservableList<R> rows, Exporter exporter) {
        super(id);
        this.exporter = exporter;
        table = new DataTable<>(id, name, rows);
        setCenter(table);
    }

    /** A list that holds the value's rows, or none while it is null. */
    static <R> ObservableList<R> rowsOf(ObservableValue<@Nullable List<R>> value) {
        ObservableList<R> rows = FXCollections.observableArrayList();
        value.subscribe(now -> rows.setAll(now == null ? List.of() : now));
        return rows;
    }

    @Override
    final void copy() {
        table.copy();
    }

    @Override
    final void export() {
        exporter.table(table.getId(), table.toTable());
    }
}
